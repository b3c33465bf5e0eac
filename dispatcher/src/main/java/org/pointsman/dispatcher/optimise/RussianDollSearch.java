package org.pointsman.dispatcher.optimise;

import java.util.Arrays;
import java.util.List;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.engine.Engine;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.station.model.Objective;

/**
 * Finds the least cost of a group of jobs that has the station to itself. If that is hard, it first solves the group's
 * tails, shortest first, so that each search knows what the trains still to come will cost one another.
 */
final class RussianDollSearch {
    /** Most groups are proven at this width, for less than solving their suffixes would cost. */
    private static final int QUICK_WIDTH = 64;

    private static final int GROWTH = 4;

    private final Admission admission;
    private final Engine engine;
    private final Limits limits;

    RussianDollSearch(Admission admission, Engine engine, Limits limits) {
        this.admission = admission;
        this.engine = engine;
        this.limits = limits;
    }

    /** Improves on a plan for the jobs, which are in order of rank, and on a bound that is already proven. */
    SearchOutcome solve(List<Job> jobs, List<Working> plan, long bound, int maxWidth) {
        long[] tails = new long[jobs.size()];
        SearchOutcome outcome = search(
                jobs,
                tails,
                new SearchOutcome(plan, Working.cost(plan, admission.obstaclesInTheWay()), bound, false),
                Math.min(QUICK_WIDTH, maxWidth));
        if (outcome.proven() || maxWidth <= QUICK_WIDTH) {
            return outcome;
        }
        for (int first = jobs.size() - 1; first > 0; first--) {
            List<Working> tail = outcome.plan().subList(first, jobs.size());
            long known = jobs.get(first).leastCost() + (first + 1 < tails.length ? tails[first + 1] : 0);
            SearchOutcome start =
                    new SearchOutcome(tail, Working.cost(tail, admission.obstaclesInTheWay()), known, false);
            tails[first] = search(
                            jobs.subList(first, jobs.size()),
                            Arrays.copyOfRange(tails, first, tails.length),
                            start,
                            maxWidth)
                    .lowerBound();
        }
        return search(jobs, tails, outcome, maxWidth);
    }

    private SearchOutcome search(List<Job> jobs, long[] tails, SearchOutcome start, int maxWidth) {
        SearchOutcome best = start;
        if (best.proven()) {
            return best;
        }
        Engine.Search search = engine.prepare(
                new Subproblem(admission.compiled(), jobs, admission.obstaclesInTheWay(), Objective.COST, tails),
                limits);
        for (int width = QUICK_WIDTH / GROWTH; !best.proven() && width <= maxWidth; width *= GROWTH) {
            best = best.improvedBy(search.run(width, best.value(), limits));
        }
        return best;
    }
}
