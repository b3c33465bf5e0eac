package org.pointsman.planner.search;

import java.util.List;

/**
 * The settings of one A* or beam search.
 *
 * @param width the most nodes to expand at each depth, counted in actions; the rest are cut
 * @param bound the search ends when no open node has an f-value below this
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
