package org.pointsman.planner.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntBinaryOperator;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.State;

/** Applies several actions to the current state of a search, which treats them as one step. */
final class MacroActions {
    /** The most actions in one lookahead. More cover long repetitions in one node, at the cost of slower expansions. */
    private static final int MAX_LOOKAHEAD = 2000;

    /** An action that can be repeated more often than this is taken to be unlimited. Each repetition costs time. */
    private static final int MAX_REPETITIONS = 64;

    /** The cost of applying one action, in the units of {@link Evaluator#work}. A higher one gives searches that use macros fewer turns. */
    private static final int ACTION_WORK = 25;

    /** The actions that were applied, and the {@link PathConstraint} label of the path that ends with them. */
    record Sequence(IntArrayList actions, int label) {
        long work() {
            return (long) actions.size() * ACTION_WORK;
        }
    }

    private final GroundTask task;
    private final State state;
    private final IntBinaryOperator take;

    /** {@code take} applies an action to the state. Given the path's label and the action, it returns the new label. */
    MacroActions(GroundTask task, State state, IntBinaryOperator take) {
        this.task = task;
        this.state = state;
        this.take = take;
    }

    /** Applies the relaxed plan's actions for as long as any is applicable. The plan lists actions and counts in turn. */
    Sequence lookAhead(IntList relaxedPlan, int start) {
        int[] left = relaxedPlan.toIntArray();
        IntArrayList taken = new IntArrayList();
        int label = start;
        for (boolean moved = true; moved && taken.size() < MAX_LOOKAHEAD; ) {
            moved = false;
            for (int at = 0; at < left.length; at += 2) {
                int mark = state.mark();
                boolean possible = left[at + 1] > 0
                        && task.actions().get(left[at]).precondition().holds(state);
                int longer = possible ? take.applyAsInt(label, left[at]) : PathConstraint.REFUSED;
                if (longer == PathConstraint.REFUSED) {
                    state.rollBack(mark);
                } else {
                    label = longer;
                    left[at + 1]--;
                    taken.add(left[at]);
                    moved = true;
                }
            }
        }
        return new Sequence(taken, label);
    }

    /** Repeats an action that has been applied once, for as long as it is applicable. The sequence includes that first time. */
    Sequence repeat(int action, int once) {
        Formula precondition = task.actions().get(action).precondition();
        IntArrayList taken = IntArrayList.of(action);
        int label = once;
        while (precondition.holds(state) && label != PathConstraint.REFUSED && taken.size() < MAX_REPETITIONS) {
            label = take.applyAsInt(label, action);
            taken.add(action);
        }
        return new Sequence(taken, label);
    }
}
