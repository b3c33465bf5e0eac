package org.pointsman.dispatcher.schedule;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.JobConstraints;
import org.pointsman.dispatcher.state.Service;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Scenario;

/** What the served trains would cost if each, or each turnround, had the whole station to itself. */
public final class IdealCost {
    private final Map<Integer, Working> byRank = new HashMap<>();
    private long cost;

    /** Disruptions do not count: what they cost is delay. */
    IdealCost(Admission admission) {
        Scenario scenario = admission.compiled().scenario();
        boolean undisturbed = scenario.restrictions().isEmpty();
        CompiledStation compiled = undisturbed
                ? admission.compiled()
                : new CompiledStation(new Scenario(scenario.station(), scenario.timetable()));
        for (Job job : admission.jobs()) {
            add(
                    compiled,
                    undisturbed && job.constraints().earlier().isEmpty()
                            ? job
                            : Job.of(compiled, job.service(), JobConstraints.NONE));
        }
        for (Working stuck : admission.obstacles()) {
            if (stuck.isComplete()) {
                add(compiled, Job.of(compiled, stuck.service(), JobConstraints.NONE));
            } else if (stuck.runs().size() > 1) {
                // The inbound train of a turnround counts if only the outbound one is stranded.
                Service inbound = new Service(
                        stuck.service().rank(), List.of(stuck.service().first()), false);
                add(compiled, Job.of(compiled, inbound, JobConstraints.NONE));
            }
        }
    }

    private void add(CompiledStation compiled, Job job) {
        Subproblem alone = new Subproblem(compiled, List.of(job), List.of(), Objective.COST);
        Limits limits = Limits.none();
        Working working = new MoveEngine(1, false, new SearchStatistics())
                .prepare(alone, limits)
                .best(limits)
                .plan()
                .get(0);
        byRank.put(job.service().rank(), working);
        cost += working.cost();
    }

    public long cost() {
        return cost;
    }

    /** How a service would run alone. */
    public Working of(Service service) {
        return requireNonNull(byRank.get(service.rank()));
    }

    /** By train id. */
    public Map<String, Integer> ends() {
        Map<String, Integer> ends = new HashMap<>();
        byRank.values().forEach(working -> working.runs()
                .forEach(run -> ends.put(run.train().id(), run.end())));
        return ends;
    }
}
