package org.pointsman.planner.scheduling;

import java.util.ArrayList;
import java.util.List;

/** An undo log. */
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
