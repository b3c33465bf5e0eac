package org.pointsman.planner.general;

import org.jspecify.annotations.Nullable;
import org.pointsman.planner.search.TimeDiscretisation;

/**
 * How to plan a task.
 *
 * @param heuristic null lets the planner choose
 * @param weight of the estimate in {@link Search#WASTAR}
 * @param helpful whether a named greedy search prefers the actions of the relaxed plan
 * @param step the grid of times at which actions are taken
 * @param integrationStep of the Euler steps; it must divide {@code step}
 */
public record PlannerSettings(
        Mode mode,
        Search search,
        @Nullable HeuristicKind heuristic,
        double weight,
        boolean helpful,
        double step,
        double integrationStep,
        boolean deltaQueue) {

    /** When to stop. */
    public enum Mode {
        /** At the first plan. */
        FIRST,
        /** At a limit, or when no better plan is left. */
        ANYTIME,
        /** At a plan that is proven best on the grid. */
        OPTIMAL
    }

    /** The algorithm. */
    public enum Search {
        /** Several greedy searches on two cores, or one if a heuristic is named. */
        AUTO,
        GBFS,
        WASTAR,
        ASTAR
    }

    /** The estimate. */
    public enum HeuristicKind {
        HADD,
        HMAX,
        HMRP,
        /** The relaxed plan, and the resources that it lacks. */
        HRES,
        AIBR,
        DISTANCE,
        BLIND
    }

    /** The planner chooses, and stops at its first plan. */
    public static PlannerSettings of(double step) {
        return of(step, true, true);
    }

    /** The same, or without a heuristic a blind A*. */
    public static PlannerSettings of(double step, boolean deltaQueue, boolean heuristic) {
        return new PlannerSettings(
                Mode.FIRST,
                heuristic ? Search.AUTO : Search.ASTAR,
                heuristic ? null : HeuristicKind.BLIND,
                1,
                false,
                step,
                step,
                deltaQueue);
    }

    /** These settings with other steps of time. */
    public PlannerSettings withSteps(double planning, double integration) {
        return new PlannerSettings(mode, search, heuristic, weight, helpful, planning, integration, deltaQueue);
    }

    /** Whether the choice of search is left to the planner. */
    boolean choosesSearch() {
        return search == Search.AUTO && heuristic == null;
    }

    TimeDiscretisation discretisation() {
        return TimeDiscretisation.complete(step, deltaQueue).integratingBy(integrationStep);
    }
}
