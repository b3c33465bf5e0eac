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
 * suffixes, shortest first, so that each search knows what the trains still to come will cost one another.
 */
final class RussianDollSearch {
    /** Most groups are proven at this width, for less than solving their suffixes would cost. */
    private static final int QUICK_WIDTH = 64;

    private static final int GROWTH = 4;

    private final Admission admission;
    private final Engine engine;
    private final Limits limits;

    /**
     * What is known of some jobs, in order of rank, that have the station to themselves.
     *
     * @param suffixes by job: a lower bound on what it and all later ones cost
     * @param solved the suffixes from this job on are as high as they can be
     */
    record Dolls(List<Job> jobs, SearchOutcome whole, long[] suffixes, int solved) {
        static Dolls of(Job job, SearchOutcome alone) {
            return new Dolls(List.of(job), alone, new long[] {alone.lowerBound()}, 0);
        }
    }

    RussianDollSearch(Admission admission, Engine engine, Limits limits) {
        this.admission = admission;
        this.engine = engine;
        this.limits = limits;
    }

    /** Solves the jobs of some parts together. {@code plan} is one for all of them, in order of rank. */
    Dolls solve(List<Dolls> parts, List<Job> jobs, List<Working> plan, int maxWidth) {
        long[] suffixes = new long[jobs.size()];
        int solved = inherit(parts, jobs, suffixes);
        SearchOutcome outcome = search(jobs, suffixes, start(plan, suffixes[0]), Math.min(QUICK_WIDTH, maxWidth));
        for (int first = solved - 1; first >= 0 && !outcome.proven() && maxWidth > QUICK_WIDTH; first--) {
            if (first + 1 < suffixes.length) {
                suffixes[first] = Math.max(
                        suffixes[first], admission.alone(jobs.get(first)).lowerBound() + suffixes[first + 1]);
            }
            SearchOutcome suffix = search(
                    jobs.subList(first, jobs.size()),
                    Arrays.copyOfRange(suffixes, first, suffixes.length),
                    start(
                            outcome.plan().subList(first, jobs.size()),
                            Math.max(suffixes[first], first == 0 ? outcome.lowerBound() : 0)),
                    maxWidth);
            suffixes[first] = suffix.lowerBound();
            solved = suffix.proven() && solved == first + 1 ? first : solved;
            outcome = first == 0 ? suffix : outcome;
        }
        suffixes[0] = outcome.lowerBound();
        return new Dolls(jobs, outcome, suffixes, solved);
    }

    /** Bounds each suffix by those of the parts that lie in it. Returns from where on one part has solved them all. */
    private static int inherit(List<Dolls> parts, List<Job> jobs, long[] suffixes) {
        int solved = jobs.size();
        for (Dolls part : parts) {
            int own = part.jobs.size();
            for (int at = jobs.size() - 1; at >= 0; at--) {
                own -= own > 0 && part.jobs.get(own - 1).equals(jobs.get(at)) ? 1 : 0;
                suffixes[at] += own < part.jobs.size() ? part.suffixes[own] : 0;
                solved = part.jobs.size() - own == jobs.size() - at && own >= part.solved
                        ? Math.min(solved, at)
                        : solved;
            }
        }
        return solved;
    }

    private SearchOutcome start(List<Working> plan, long bound) {
        return new SearchOutcome(plan, Working.cost(plan, admission.obstaclesInTheWay()), bound, false);
    }

    private SearchOutcome search(List<Job> jobs, long[] suffixes, SearchOutcome start, int maxWidth) {
        SearchOutcome best = start;
        if (best.proven()) {
            return best;
        }
        Engine.Search search = engine.prepare(
                new Subproblem(admission.compiled(), jobs, admission.obstaclesInTheWay(), Objective.COST, suffixes),
                limits);
        for (int width = QUICK_WIDTH / GROWTH; !best.proven() && width <= maxWidth; width *= GROWTH) {
            best = best.improvedBy(search.run(width, best.value(), limits));
        }
        return best;
    }
}
