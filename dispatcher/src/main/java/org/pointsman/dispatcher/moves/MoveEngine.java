package org.pointsman.dispatcher.moves;

import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.engine.Engine;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.planner.search.SearchStatistics;

/**
 * The move search as an engine.
 *
 * @param parallel whether wide layers are shared among the cores; the result is the same either way
 */
public record MoveEngine(int firstWidth, boolean parallel, SearchStatistics statistics) implements Engine {
    /** A first width of 8 finds plans close to the optimum on most timetables. Time grows in step with the width. */
    public MoveEngine(SearchStatistics statistics) {
        this(8, true, statistics);
    }

    @Override
    public Search prepare(Subproblem problem, Limits limits) {
        return new BeamSearch(this, problem);
    }
}
