package org.pointsman.planner.search;

import java.util.List;

/**
 * What steers one search.
 *
 * @param width how many nodes are expanded at most for each number of actions; the rest are cut
 * @param bound the search ends when no open node promises less than this
 */
public record SearchSettings(
        Heuristic heuristic, List<StateConstraint> constraints, TimeDiscretisation waiting, int width, double bound) {
    /** Plain A*. */
    public static SearchSettings of(Heuristic heuristic, TimeDiscretisation waiting) {
        return new SearchSettings(heuristic, List.of(), waiting, Integer.MAX_VALUE, Double.POSITIVE_INFINITY);
    }

    public SearchSettings withStep(double step) {
        TimeDiscretisation changed = new TimeDiscretisation(
                step, step, waiting.deltaQueue(), waiting.eager(), waiting.appointments(), waiting.standby());
        return new SearchSettings(heuristic, constraints, changed, width, bound);
    }
}
