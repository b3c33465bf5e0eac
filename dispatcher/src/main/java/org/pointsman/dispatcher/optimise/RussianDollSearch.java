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
 * Russian doll search: finds the least cost of a group of jobs that has the station to itself. If that is hard, it
 * first solves some suffixes of the group, shortest first. A suffix is the jobs from one of them on, in order of rank.
 * Each search then has a lower bound on what the trains still to come will cost together.
 */
final class RussianDollSearch {
    /** Most groups are proven at this width, for less than solving their suffixes would cost. */
    private static final int QUICK_WIDTH = 64;

    /**
     * A group with more jobs than this is seldom proven at that width. Where a wider search may follow, its probe uses
     * {@code PROBE_WIDTH} and only looks for a good plan.
     */
    static final int FEW_JOBS = 12;

    private static final int PROBE_WIDTH = 16;

    /** Widths in between cost nearly as much as the proof and seldom find a better plan, so the beam widens in large steps. */
    private static final int GROWTH = 64;

    /**
     * The gap between two suffixes that are solved grows by one job for every this many jobs of their length. A lower
     * number saves searches, and weakens the bounds in those that remain.
     */
    private static final int SUFFIX_SPACING = 4;

    private final Admission admission;
    private final Engine engine;
    private final Limits limits;

    /**
     * What is known of some jobs, in order of rank, that have the station to themselves.
     *
     * @param suffixes by job: a lower bound on what it and all later ones cost
     * @param solved the suffixes from this job on need not be searched again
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

    /**
     * Searches the union of some groups with a narrow beam, starting from their bounds.
     *
     * @param plan a known plan for all the jobs, in order of rank, which the search has to beat
     */
    Dolls probe(List<Dolls> parts, List<Job> jobs, List<Working> plan, int maxWidth) {
        long[] suffixes = new long[jobs.size()];
        int solved = inherit(parts, jobs, suffixes);
        int width = maxWidth > QUICK_WIDTH && jobs.size() > FEW_JOBS ? PROBE_WIDTH : QUICK_WIDTH;
        SearchOutcome outcome = search(jobs, suffixes, start(plan, suffixes[0]), width);
        suffixes[0] = outcome.lowerBound();
        return new Dolls(jobs, outcome, suffixes, solved);
    }

    /**
     * Solves the suffixes that a probe has left open, and last the whole group, with beams up to this width. The result
     * has a valid bound even if that width gives no proof.
     */
    Dolls prove(Dolls probe, int maxWidth) {
        if (probe.whole.proven() || maxWidth <= QUICK_WIDTH) {
            return probe;
        }
        List<Job> jobs = probe.jobs;
        long[] suffixes = probe.suffixes.clone();
        int solved = probe.solved;
        SearchOutcome suffix = probe.whole;
        for (int first = Math.max(0, solved - 1); first >= 0; first--) {
            if (first + 1 < suffixes.length) {
                suffixes[first] = Math.max(
                        suffixes[first], admission.alone(jobs.get(first)).lowerBound() + suffixes[first + 1]);
            }
            boolean skipped = first % (1 + (jobs.size() - first) / SUFFIX_SPACING) != 0;
            if (!skipped) {
                suffix = search(
                        jobs.subList(first, jobs.size()),
                        Arrays.copyOfRange(suffixes, first, suffixes.length),
                        start(probe.whole.plan().subList(first, jobs.size()), suffixes[first]),
                        maxWidth);
                suffixes[first] = suffix.lowerBound();
            }
            solved = (skipped || suffix.proven()) && solved == first + 1 ? first : solved;
        }
        return new Dolls(jobs, suffix, suffixes, solved);
    }

    /**
     * Bounds each suffix by the sum, over the parts, of the bound for the part's own jobs in it. Returns the first job
     * from which on all jobs belong to one part, and that part has solved their suffixes.
     */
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
        for (long width = PROBE_WIDTH, last = 0;
                !best.proven() && last < maxWidth;
                last = width, width = Math.min(maxWidth, width * GROWTH)) {
            best = best.improvedBy(search.run((int) width, best.value(), limits));
        }
        return best;
    }
}
