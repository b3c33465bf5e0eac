package org.pointsman.web.desk;

import java.util.List;
import java.util.stream.Stream;

/**
 * What can be undone and redone, latest last. Only people's events are listed, so that undo does not take back what a
 * feed has said in the meantime.
 */
record UndoHistory(List<Step> undo, List<Step> redo) {
    static final UndoHistory EMPTY = new UndoHistory(List.of(), List.of());

    /** Every stored state carries both lists, so they are kept short. */
    private static final int MOST_STEPS = 100;

    /** An event, as the versions of the desk before and after it. */
    record Step(long before, long after) {}

    UndoHistory done(Step step) {
        return new UndoHistory(push(undo, step), List.of());
    }

    /** Undoing is a step too, and redo takes that step back. */
    UndoHistory undone(Step undoing) {
        return new UndoHistory(undo.subList(0, undo.size() - 1), push(redo, undoing));
    }

    UndoHistory redone(Step redoing) {
        return new UndoHistory(push(undo, redoing), redo.subList(0, redo.size() - 1));
    }

    private static List<Step> push(List<Step> steps, Step step) {
        return Stream.concat(steps.stream().skip(steps.size() < MOST_STEPS ? 0 : 1), Stream.of(step))
                .toList();
    }
}
