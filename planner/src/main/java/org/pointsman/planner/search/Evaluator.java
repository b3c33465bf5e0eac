package org.pointsman.planner.search;

import it.unimi.dsi.fastutil.ints.IntList;
import org.pointsman.planner.task.State;

/** An estimate that depends on the state alone. It says {@link Heuristic#DEAD_END} only where that is proven. */
@FunctionalInterface
public interface Evaluator extends Heuristic {
    double evaluate(State state);

    /** About how many elementary steps the last evaluation took: a measure of time that does not vary between runs. */
    default int work() {
        return 0;
    }

    /** The actions in the last evaluation's relaxed plan, as pairs of an action and its repetitions, earliest first. */
    default IntList relaxedPlan() {
        return IntList.of();
    }

    /** Whether that plan relies on a process or an event. */
    default boolean relaxedPlanNeedsTime() {
        return false;
    }

    /**
     * For a goal agenda: from now on, estimates only the goals chosen so far and the nearest one that this state lacks.
     * Returns false, and chooses nothing, if the state is a dead end.
     */
    default boolean extendAgenda(State state) {
        return true;
    }

    /** Empties the agenda, after the search has failed to reach its last goal. That goal will come sooner next time. */
    default void restartAgenda() {}

    /** Makes the relaxed plan avoid actions by these further costs, which the estimate itself leaves out. */
    default void penalise(double[] actionCosts) {}

    @Override
    default double estimate(State state, int node, int parent, int action) {
        return evaluate(state);
    }
}
