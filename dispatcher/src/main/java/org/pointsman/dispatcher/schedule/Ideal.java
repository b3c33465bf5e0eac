package org.pointsman.dispatcher.schedule;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.dispatcher.traffic.Job;
import org.pointsman.dispatcher.traffic.Service;
import org.pointsman.dispatcher.traffic.Subproblem;
import org.pointsman.dispatcher.traffic.Terms;
import org.pointsman.dispatcher.traffic.Track;
import org.pointsman.dispatcher.traffic.Working;
import org.pointsman.planner.search.Effort;
import org.pointsman.preprocessor.model.Objective;
import org.pointsman.preprocessor.model.Scenario;

/** What the served trains would cost if each, or each turnround, had the whole station to itself. */
public final class Ideal {
    private final Map<Integer, Working> byRank = new HashMap<>();
    private long cost;

    /** Disruptions do not count: what they cost is delay. */
    Ideal(Admission admission) {
        Scenario scenario = admission.track().scenario();
        boolean undisturbed = scenario.restrictions().isEmpty();
        Track track =
                undisturbed ? admission.track() : new Track(new Scenario(scenario.station(), scenario.timetable()));
        for (Job job : admission.jobs()) {
            add(track, undisturbed && job.terms().earlier().isEmpty() ? job : Job.of(track, job.service(), Terms.NONE));
        }
        for (Working stuck : admission.obstacles()) {
            if (stuck.isComplete()) {
                add(track, Job.of(track, stuck.service(), Terms.NONE));
            } else if (stuck.runs().size() > 1) {
                // The inbound train of a turnround counts if only the outbound one is stranded.
                Service inbound = new Service(
                        stuck.service().rank(), List.of(stuck.service().first()), false);
                add(track, Job.of(track, inbound, Terms.NONE));
            }
        }
    }

    private void add(Track track, Job job) {
        Subproblem alone = new Subproblem(track, List.of(job), List.of(), Objective.COST);
        Limits limits = Limits.none();
        Working working = new MoveEngine(1, false, new Effort())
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
