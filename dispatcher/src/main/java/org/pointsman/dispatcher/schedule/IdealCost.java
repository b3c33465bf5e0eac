package org.pointsman.dispatcher.schedule;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.engine.CancellingEngine;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.JobConstraints;
import org.pointsman.dispatcher.state.Service;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;
import org.pointsman.station.rules.Figures;

/**
 * What the served trains would cost if each service had the whole station to itself. Disruptions and connections do not
 * count: what they cost is delay.
 */
public final class IdealCost {
    private final Map<String, Integer> ends = new HashMap<>();
    private final Map<String, Long> costs = new HashMap<>();
    private final Timetable timetable;
    private final Scenario scenario;
    private final IdealRuns known;
    private final CompiledStation disturbed;

    /** Without the disruptions; built at first need. */
    private @Nullable CompiledStation compiled;

    private long cost;

    IdealCost(Admission admission, IdealRuns known) {
        this.known = known;
        disturbed = admission.compiled();
        scenario = admission.compiled().scenario();
        timetable = scenario.timetable();
        boolean undisturbed = scenario.restrictions().isEmpty()
                && scenario.timetable().connections().isEmpty()
                && admission.obstacles().isEmpty();
        compiled = undisturbed ? admission.compiled() : null;
        for (Job job : admission.jobs()) {
            add(
                    undisturbed && job.constraints().earlier().isEmpty()
                            ? known.of(job.service(), () -> admission.alone(job))
                            : solve(job.service()));
        }
        for (Working stuck : admission.obstacles()) {
            List<Train> finished = stuck.isCancelled()
                    ? stuck.service().trains()
                    : stuck.runs().stream()
                            .filter(run -> !run.stranded())
                            .map(Run::train)
                            .toList();
            if (!finished.isEmpty()) {
                add(solve(Service.of(admission.compiled(), finished, Set.of())));
            }
        }
    }

    private SearchOutcome solve(Service service) {
        return known.of(service, () -> {
            if (compiled == null) {
                compiled = disturbed.next(new Scenario(scenario.station(), timetable.withConnections(List.of())));
            }
            return solve(new Subproblem(
                    compiled, List.of(Job.of(compiled, service, JobConstraints.NONE)), List.of(), Objective.COST));
        });
    }

    static SearchOutcome solve(Subproblem problem) {
        return new CancellingEngine(new MoveEngine(1, false, new SearchStatistics()))
                .prepare(problem, Limits.none())
                .best(Limits.none());
    }

    /** A report can put portions where no plan would have taken them. They then have no ideal. */
    private void add(SearchOutcome alone) {
        if (alone.found()) {
            cost += alone.value();
            Working working = alone.plan().get(0);
            for (Run run : working.runs()) {
                ends.put(run.train().id(), run.end());
                costs.put(run.train().id(), Figures.cost(timetable, run));
            }
            for (Train train : working.isCancelled() ? working.service().trains() : List.<Train>of()) {
                costs.put(train.id(), requireNonNull(timetable.cancelCost(train)));
            }
        }
    }

    public long cost() {
        return cost;
    }

    /** The share of some trains. */
    public long cost(Collection<Train> trains) {
        return trains.stream()
                .mapToLong(train -> costs.getOrDefault(train.id(), 0L))
                .sum();
    }

    /** When each train would end, by its id. */
    public Map<String, Integer> ends() {
        return Collections.unmodifiableMap(ends);
    }
}
