package org.pointsman.dispatcher.optimise;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.engine.CancellingEngine;
import org.pointsman.dispatcher.engine.Engine;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.dispatcher.relaxation.CapacityRelaxation;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.station.model.Objective;

/**
 * Bounds one of the {@link OpenPeriods} in each round by its {@link CapacityRelaxation}, the cheapest first. The prices
 * then guide a search of the period, which may find a better plan or close the rest of the gap. A period that comes up
 * again gets twice the work.
 */
final class PeriodPricing implements ImprovementMethod {
    /** The rounds of a period's first relaxation. With fewer, the prices seldom settle. */
    private static final int FIRST_ROUNDS = 25;

    /** A longer relaxation seldom adds much, so each further one waits so many times longer for its work. */
    private static final int RETRY_WAIT = 4;

    /** After so many relaxations of a period, a longer one adds next to nothing. */
    private static final int MAX_TRIES = 5;

    /** A round of a relaxation takes about so many nodes for each job, and one more for each second of delay. */
    private static final int NODES_PER_JOB = 40;

    /** A relaxation is due once the other methods have had this share of the nodes that it will take, and so many more. */
    private static final double LEAST_WAIT = 0.25;

    private static final int HEAD_START = 25_000;

    /**
     * A period that is too long to search keeps some of its gap, so it is worth less the narrower that is. It waits for all
     * its nodes if the gap is this share of its delay, and longer in proportion.
     */
    private static final double USUAL_GAP = 0.25;

    /** For each job of the timetable. Finding the periods takes far less than that. */
    private static final int NODES_BETWEEN_ESTIMATES = 10;

    /** A node takes time in proportion to the jobs, so a period with more is not searched. */
    private static final int MAX_SEARCHED_JOBS = 160;

    /** The first beam looks for a plan. The wider ones look for a proof. */
    private static final int FIRST_WIDTH = 16;

    private static final int WIDTH_GROWTH = 8;

    /** The second beam is tried if the gap is at most the period's delay divided by this. */
    private static final int PROVABLE_SHARE = 5;

    /** Further ones are tried if the last has closed the gap divided by this. */
    private static final int PROMISING_SHARE = 3;

    /** The prices guide a train's paths up to so many seconds beyond the relaxation's own reach. */
    private static final int MAX_REACH = 100;

    private final Incumbent incumbent;
    private final Partition partition;
    private final SearchStatistics statistics;

    /** By job: the relaxations that it has been in. */
    private final Map<Job, Integer> tries = new HashMap<>();

    private long dueAt;
    private long estimateAgainAt;

    /** @param dueAt the nodes that the other methods get first */
    private record Period(List<Group> groups, List<Job> jobs, int tries, long dueAt) {}

    PeriodPricing(Incumbent incumbent, Partition partition, SearchStatistics statistics) {
        this.incumbent = incumbent;
        this.partition = partition;
        this.statistics = statistics;
    }

    /** A round is long, so it waits for the other methods to have their share of work. Their gains shrink the periods meanwhile. */
    @Override
    public boolean isDue(long allNodes) {
        if (allNodes >= estimateAgainAt) {
            Period period = firstDue();
            dueAt = period == null ? 0 : period.dueAt;
            estimateAgainAt = allNodes
                    + (long) NODES_BETWEEN_ESTIMATES
                            * incumbent.admission().jobs().size();
        }
        return allNodes - statistics.evaluated() >= dueAt;
    }

    private @Nullable Period firstDue() {
        return OpenPeriods.of(incumbent, partition).stream()
                .map(this::period)
                .filter(period ->
                        period.tries < MAX_TRIES && period.groups.stream().anyMatch(partition::isOpen))
                .min(Comparator.comparingLong(Period::dueAt))
                .orElse(null);
    }

    private Period period(List<Group> groups) {
        List<Job> jobs = Group.jobsOf(groups);
        int tried =
                jobs.stream().mapToInt(job -> tries.getOrDefault(job, 0)).min().orElseThrow();
        long cost = incumbent.schedule().cost(incumbent.workings(jobs));
        long delay = Math.max(
                1,
                cost
                        - jobs.stream()
                                .mapToLong(
                                        job -> incumbent.admission().alone(job).lowerBound())
                                .sum());
        double weight = jobs.stream().mapToInt(Job::leastWeight).average().orElseThrow();
        double nodes = (NODES_PER_JOB * jobs.size() + delay / weight) * (FIRST_ROUNDS << tried);
        double gapShare = (double) Math.max(1, cost - partition.bound(groups)) / delay;
        double wait = Math.max(LEAST_WAIT, jobs.size() <= MAX_SEARCHED_JOBS ? 0 : USUAL_GAP / gapShare);
        return new Period(groups, jobs, tried, HEAD_START + (long) (nodes * wait * Math.pow(RETRY_WAIT, tried)));
    }

    @Override
    public boolean round(Limits limits) {
        partition.raiseBound();
        Period period = firstDue();
        estimateAgainAt = 0;
        if (period == null) {
            return false;
        }

        Admission admission = incumbent.admission();
        Subproblem problem = admission.among(period.jobs, Objective.COST);
        long[] floors = period.jobs.stream()
                .mapToLong(job -> admission.alone(job).lowerBound())
                .toArray();
        int from = Math.max(
                OpenPeriods.begins(period.jobs),
                admission.compiled().scenario().restrictions().now());
        int until = Math.min(OpenPeriods.ends(incumbent, period.jobs), from + OpenPeriods.MAX_SECONDS);
        CapacityRelaxation relaxation =
                new CapacityRelaxation(problem, floors, from, Math.max(from, until), statistics);
        List<Working> plan = incumbent.workings(period.jobs);
        long cost = problem.value(plan);
        try {
            relaxation.improve(FIRST_ROUNDS << period.tries, cost, limits);
        } finally {
            // What was proven before a limit still counts.
            take(period, new SearchOutcome(plan, cost, relaxation.bound(), false));
        }
        // Where trains have time to spare, paths can dodge the prices, and then the groups give the better bound.
        boolean weak = relaxation.bound() < Partition.sum(period.groups) && period.tries > 0;
        period.jobs.forEach(job -> tries.merge(job, weak ? MAX_TRIES : period.tries + 1, Math::max));
        if (relaxation.bound() < cost && period.jobs.size() <= MAX_SEARCHED_JOBS) {
            Subproblem guided = relaxation.guided(Math.min(MAX_REACH, cost - relaxation.bound()), limits);
            search(
                    period,
                    guided,
                    new SearchOutcome(plan, cost, relaxation.bound(), false),
                    Arrays.stream(floors).sum(),
                    limits);
        }
        return true;
    }

    private void search(Period period, Subproblem guided, SearchOutcome start, long floor, Limits limits) {
        Engine.Search search = new CancellingEngine(new MoveEngine(statistics)).prepare(guided, limits);
        SearchOutcome best = start;
        boolean promising = true;
        for (int width = FIRST_WIDTH; promising && !best.proven(); width *= WIDTH_GROWTH) {
            long before = best.value() - best.lowerBound();
            SearchOutcome outcome = search.run(width, best.value(), limits);
            if (outcome.found()) {
                incumbent.offerParts(outcome.plan());
            }
            best = best.improvedBy(outcome);
            take(period, best);
            long gap = best.value() - best.lowerBound();
            promising = width == FIRST_WIDTH
                    ? gap <= (best.value() - floor) / PROVABLE_SHARE
                    : before - gap > before / PROMISING_SHARE;
        }
    }

    private void take(Period period, SearchOutcome outcome) {
        partition.notePeriod(period.jobs, outcome.lowerBound());
        partition.raiseBound();
    }
}
