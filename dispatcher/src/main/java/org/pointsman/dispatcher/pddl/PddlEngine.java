package org.pointsman.dispatcher.pddl;

import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.engine.Engine;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.preprocessor.encoding.StationDomain;

/**
 * Plans a subproblem as a PDDL+ task, in which the fixed trains' moves are timed events.
 *
 * @param priced whether values are those of an edited domain's metric. That suits only a subproblem with all the trains,
 *     since the metric also counts the fixed ones.
 */
public record PddlEngine(StationDomain domain, SearchAids aids, SearchStatistics statistics, boolean priced)
        implements Engine {
    public PddlEngine(StationDomain domain, SearchAids aids, SearchStatistics statistics) {
        this(domain, aids, statistics, false);
    }

    @Override
    public PddlSearch prepare(Subproblem problem, Limits limits) {
        return new PddlSearch(this, problem, limits);
    }
}
