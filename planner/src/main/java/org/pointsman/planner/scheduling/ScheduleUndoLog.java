package org.pointsman.planner.scheduling;

import java.util.ArrayList;
import java.util.List;

/** The changes to a schedule, kept so that they can be taken back to a mark. */
final class ScheduleUndoLog {
    private final List<Runnable> undos = new ArrayList<>();

    void onUndo(Runnable undo) {
        undos.add(undo);
    }

    int mark() {
        return undos.size();
    }

    void rollBack(int mark) {
        while (undos.size() > mark) {
            undos.remove(undos.size() - 1).run();
        }
    }
}
