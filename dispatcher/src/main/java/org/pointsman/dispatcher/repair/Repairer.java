package org.pointsman.dispatcher.repair;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.engine.Engine;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.schedule.RollingWindow;
import org.pointsman.dispatcher.schedule.WorkingSet;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.station.model.Objective;

/** Repairs a plan by anchoring what the disruption has left whole. */
public final class Repairer {
    /** With more trains hit than this, there is a queue, and planning whole windows is quicker than fitting them in. */
    private static final int MAX_REINSERTED = 12;

    private Repairer() {}

    /**
     * The workings of all jobs. If the trains that were hit cannot be fitted in, all are freed, so there is a result whenever
     * there is a plan.
     *
     * @param polishes whether to follow the chains of delay, for a plan that no optimisation will follow
     */
    public static List<Working> repair(
            Admission admission,
            OldPlan old,
            Engine engine,
            boolean polishes,
            SearchStatistics statistics,
            Limits limits) {
        List<Working> intact = old.intact(admission);
        RepairState state = new RepairState(admission, intact, engine, statistics, limits);
        WorkingSet schedule = state.schedule();
        List<Job> hit = admission.jobs().stream()
                .filter(job -> !schedule.has(job.service()))
                .toList();
        boolean large = engine instanceof MoveEngine && hit.size() > MAX_REINSERTED;
        if (large || !new Reinsertion(state, hit).run()) {
            SearchOutcome replanned = engine instanceof MoveEngine
                    ? RollingWindow.quickly(admission, Objective.COST, intact, statistics, limits)
                    : RollingWindow.plan(engine, admission, Objective.COST, limits);
            replanned.plan().forEach(schedule::put);
        }
        if (!polishes) {
            return admission.jobs().stream()
                    .map(job -> schedule.get(job.service()))
                    .toList();
        }
        Set<Job> suspects = new HashSet<>(hit);
        try {
            ToLongFunction<Job> loss = job -> {
                Working working = schedule.get(job.service());
                boolean untouched = working.runs().equals(job.constraints().earlier()) && !suspects.contains(job);
                return untouched ? 0 : state.value(job) - job.leastCost();
            };
            DelayChainSearch chains = new DelayChainSearch(state, loss);
            if (admission.jobs().size() <= RollingWindow.MAX_WHOLE_SERVICES) {
                chains.improveBusyPeriods(admission.jobs());
            }
            chains.improve(admission.jobs());
        } catch (LimitException limit) {
            // The plan is whole between any two improvements.
        }
        return admission.jobs().stream().map(job -> schedule.get(job.service())).toList();
    }
}
