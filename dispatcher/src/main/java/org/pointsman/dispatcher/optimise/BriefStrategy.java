package org.pointsman.dispatcher.optimise;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.engine.CancellingEngine;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.dispatcher.schedule.RollingWindow;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.planner.search.SearchStatistics;

/**
 * Improves a plan with a small amount of work, in proportion to the services around the changes. One round of annealing
 * is followed by iterative widening for a short timetable, or large neighbourhood search for a long one.
 */
final class BriefStrategy implements ImprovementMethod {
    /**
     * The nodes for each service in the search that follows the annealing. More give a better plan, later. A timetable
     * that is searched whole gets the second figure, since that may prove its plan optimal.
     */
    private static final int NEIGHBOURHOOD_NODES = 8;

    private static final int WHOLE_NODES = 300;

    private final Incumbent incumbent;
    private final SearchStatistics statistics;
    private final long seed;
    private final SearchStatistics searched;
    private @Nullable ImprovementMethod search;
    private long budget;

    BriefStrategy(Incumbent incumbent, SearchStatistics statistics, long seed) {
        this.incumbent = incumbent;
        this.statistics = statistics;
        this.seed = seed;
        searched = statistics.part();
    }

    @Override
    public boolean round(Limits limits) {
        if (search != null) {
            // A round that finds nothing to evaluate must count too.
            budget -= NEIGHBOURHOOD_NODES;
            return search.round(limits) && searched.evaluated() < budget;
        }
        List<Job> near = incumbent.aroundChanges(Incumbent.FIRST_MARGIN);
        new RepeatedAnnealing(incumbent, statistics, seed).round(limits);
        int jobs = incumbent.admission().jobs().size();
        boolean small = jobs <= RollingWindow.MAX_WHOLE_SERVICES;
        budget = small ? (long) WHOLE_NODES * near.size() : (long) NEIGHBOURHOOD_NODES * near.size();
        search = small
                ? new IterativeWidening(incumbent, new CancellingEngine(new MoveEngine(searched)), limits)
                : new LargeNeighbourhoodSearch(incumbent, near, searched, seed);
        return true;
    }
}
