package org.pointsman.dispatcher.optimise;

import java.util.List;
import java.util.function.BiConsumer;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.engine.CancellingEngine;
import org.pointsman.dispatcher.engine.Engine;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.dispatcher.optimise.PeriodAgenda.Period;
import org.pointsman.dispatcher.relaxation.CapacityRelaxation;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.station.model.Objective;

/**
 * Bounds one period in each round by its {@link CapacityRelaxation}. The prices then guide a search of the period, which
 * may find a better plan or close the rest of the gap.
 */
final class PeriodPricing implements ImprovementMethod {
    /** For each job of the timetable. Finding the periods takes far less time than so many nodes. */
    private static final int NODES_BETWEEN_ESTIMATES = 10;

    /** The first beam looks for a plan. The wider ones look for a proof. */
    private static final int FIRST_WIDTH = 16;

    private static final int WIDTH_GROWTH = 8;

    /** The second beam is tried if the gap is at most the delay divided by this, and at most {@code PROVABLE_GAP}. */
    private static final int PROVABLE_SHARE = 5;

    private static final int PROVABLE_GAP = 200;

    /** A further one is tried if the last has shrunk the gap by more than the gap divided by this. */
    private static final int PROMISING_SHARE = 3;

    /** The prices guide the search on paths that are dearer by up to the gap, but by no more than this. */
    private static final int MAX_REACH = 100;

    private final Incumbent incumbent;
    private final Partition partition;
    private final PeriodAgenda agenda;
    private final SearchStatistics statistics;
    private final BiConsumer<List<Job>, CapacityRelaxation> listener;

    /** The nodes of all methods when the easy groups had been tried. A period's wait counts from then. */
    private long waitsSince;

    private long dueAt;
    private long estimateAgainAt;

    /** The listener gets each period's jobs and their relaxation. */
    PeriodPricing(
            Incumbent incumbent,
            Partition partition,
            SearchStatistics statistics,
            BiConsumer<List<Job>, CapacityRelaxation> listener) {
        this.listener = listener;
        this.incumbent = incumbent;
        this.partition = partition;
        this.statistics = statistics;
        agenda = new PeriodAgenda(incumbent, partition);
    }

    @Override
    public boolean isDue(long allNodes) {
        if (!partition.areEasyGroupsTried()) {
            waitsSince = allNodes;
            return false;
        }
        if (allNodes >= estimateAgainAt) {
            dueAt = agenda.first().map(Period::dueAt).orElse(Long.MAX_VALUE);
            estimateAgainAt = allNodes
                    + (long) NODES_BETWEEN_ESTIMATES
                            * incumbent.admission().jobs().size();
        }
        return allNodes - waitsSince - statistics.evaluated() >= dueAt;
    }

    @Override
    public boolean round(Limits limits) {
        estimateAgainAt = 0;
        agenda.first().ifPresent(period -> price(period, limits));
        return true;
    }

    private void price(Period period, Limits limits) {
        Admission admission = incumbent.admission();
        List<Job> jobs = period.jobs();
        Subproblem problem = admission.among(jobs, Objective.COST);
        long[] floors = jobs.stream()
                .mapToLong(job -> admission.alone(job).lowerBound())
                .toArray();
        int from = Math.max(
                OpenPeriods.begins(jobs),
                admission.compiled().scenario().restrictions().now());
        int until = Math.max(from, Math.min(OpenPeriods.ends(incumbent, jobs), from + OpenPeriods.MAX_SECONDS));
        CapacityRelaxation relaxation = new CapacityRelaxation(problem, floors, from, until, period.step(), statistics);
        List<Working> plan = incumbent.workings(jobs);
        long cost = problem.value(plan);
        try {
            relaxation.improve(period.rounds(), cost, limits);
        } finally {
            // What was proven before a limit still counts.
            take(period, relaxation.bound());
        }
        agenda.tried(period, relaxation.bound());
        if (relaxation.bound() < cost && period.isSearchable()) {
            Subproblem guided = relaxation.guided(Math.min(MAX_REACH, cost - relaxation.bound()), limits);
            search(period, guided, new SearchOutcome(plan, cost, relaxation.bound(), false), limits);
        }
        listener.accept(jobs, relaxation);
    }

    private void search(Period period, Subproblem guided, SearchOutcome start, Limits limits) {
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
            take(period, best.lowerBound());
            long gap = best.value() - best.lowerBound();
            promising = width == FIRST_WIDTH
                    ? gap
                            <= Math.min(
                                    PROVABLE_GAP, (best.value() - partition.aloneCost(period.jobs())) / PROVABLE_SHARE)
                    : before - gap > before / PROMISING_SHARE;
        }
    }

    private void take(Period period, long bound) {
        partition.notePeriod(period.jobs(), bound);
        partition.raiseBound();
    }
}
