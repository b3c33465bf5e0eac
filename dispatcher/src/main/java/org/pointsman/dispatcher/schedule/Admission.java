package org.pointsman.dispatcher.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.JobConstraints;
import org.pointsman.dispatcher.state.LowerBound;
import org.pointsman.dispatcher.state.Service;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Train;

/**
 * Sorts a timetable into jobs, which are to be planned, and obstacles, which no plan can move. A train is given up only
 * if it has no route even with the station to itself.
 */
public final class Admission {
    private final CompiledStation compiled;
    private final Map<String, Run> earlier = new HashMap<>();
    private final int changePenalty;
    private final Set<Segment> closed;
    /** Ranks of services that may not count on slipping past before an outage for good begins. */
    private final Set<Integer> tooLate;

    private final List<Job> jobs = new ArrayList<>();
    private final List<Working> obstacles = new ArrayList<>();
    private final Map<String, String> unserved = new HashMap<>();
    private @Nullable IdealCost ideal;

    /** Admits a timetable that has no past. */
    public Admission(CompiledStation compiled) {
        this(compiled, List.of(), 0);
    }

    /** Admits a timetable that had a plan. */
    public Admission(CompiledStation compiled, Collection<Run> earlierRuns, int changePenalty) {
        this(compiled, earlierRuns, changePenalty, Set.of());
    }

    private Admission(CompiledStation compiled, Collection<Run> earlierRuns, int changePenalty, Set<Integer> tooLate) {
        this.compiled = compiled;
        this.changePenalty = changePenalty;
        this.tooLate = tooLate;
        closed = NoRouteReasons.closedForGood(compiled.scenario());
        earlierRuns.forEach(run -> earlier.put(run.train().id(), run));
        int now = compiled.scenario().restrictions().now();
        for (Service service : Service.of(compiled.scenario().trains())) {
            List<Run> runs = earlierRuns(service);
            if (runs.size() == service.trains().size() && runs.stream().allMatch(run -> run.isOverBy(now))) {
                obstacles.add(new Working(compiled.scenario(), service, runs));
                continue;
            }
            Job job = job(service);
            if (hasRoute(job)) {
                jobs.add(job);
            } else {
                giveUp(service);
            }
        }
    }

    /** Admits the trains again without the last of these jobs that has a route only until an outage for good begins. */
    public Optional<Admission> withoutOneOf(List<Job> rivals) {
        return rivals.stream()
                .filter(job -> !job.hasRouteAvoiding(closed))
                .map(job -> job.service().rank())
                .max(Comparator.naturalOrder())
                .map(rank -> new Admission(
                        compiled,
                        earlier.values(),
                        changePenalty,
                        Stream.concat(tooLate.stream(), Stream.of(rank)).collect(Collectors.toSet())));
    }

    private List<Run> earlierRuns(Service service) {
        return service.trains().stream()
                .map(train -> earlier.get(train.id()))
                .filter(Objects::nonNull)
                .toList();
    }

    private Job job(Service service) {
        return Job.of(compiled, service, new JobConstraints(earlierRuns(service), changePenalty, Map.of()));
    }

    private boolean hasRoute(Job job) {
        if (closed.isEmpty() || job.hasRouteAvoiding(closed)) {
            return job.hasRoute();
        }
        Subproblem alone = new Subproblem(compiled, List.of(job), List.of(), Objective.COST);
        return !tooLate.contains(job.service().rank()) && new LowerBound(alone).assess(alone.start());
    }

    private void giveUp(Service service) {
        Train first = service.first();
        Train outbound = service.trains().size() > 1 ? service.trains().get(1) : null;
        Run outboundPast = outbound == null ? null : past(outbound);
        if (outboundPast != null) {
            Run inbound = requireNonNull(earlier.get(first.id()));
            obstacles.add(new Working(compiled.scenario(), service, List.of(inbound, outboundPast)));
            return;
        }
        if (outbound != null) {
            Job inboundOnly = job(new Service(service.rank(), List.of(first), true));
            if (hasRoute(inboundOnly)) {
                jobs.add(inboundOnly);
                unserved.put(outbound.id(), NoRouteReasons.reason(compiled, outbound, first));
                return;
            }
        }
        Run past = past(first);
        if (past == null) {
            unserved.put(first.id(), NoRouteReasons.reason(compiled, first, null));
        }
        if (past != null || first.standsFromStart()) {
            obstacles.add(new Working(compiled.scenario(), service, past == null ? List.of() : List.of(past)));
        }
    }

    /** The train as stranded after its past moves, or null if it has made none. */
    private @Nullable Run past(Train train) {
        Run run = earlier.get(train.id());
        int now = compiled.scenario().restrictions().now();
        if (run == null || run.start() >= now) {
            return null;
        }
        return run.before(now);
    }

    public CompiledStation compiled() {
        return compiled;
    }

    /** What is to be planned, by rank. */
    public List<Job> jobs() {
        return Collections.unmodifiableList(jobs);
    }

    /** The trains that no plan can move: they have made their last move, or have no way on and keep their track. */
    public List<Working> obstacles() {
        return Collections.unmodifiableList(obstacles);
    }

    public synchronized IdealCost ideal() {
        if (ideal == null) {
            ideal = new IdealCost(this);
        }
        return ideal;
    }

    /** The trains that do not run at all, in the timetable's order. */
    public List<Plan.Unserved> unserved() {
        Set<String> running = new HashSet<>();
        jobs.forEach(job -> job.service().trains().forEach(train -> running.add(train.id())));
        obstacles.forEach(
                working -> working.runs().forEach(run -> running.add(run.train().id())));
        return compiled.scenario().trains().stream()
                .filter(train -> !running.contains(train.id()))
                .map(train -> new Plan.Unserved(
                        train,
                        unserved.getOrDefault(
                                train.id(),
                                "its stock, train "
                                        + (train.isFormed() ? train.stock().get(0) : null) + ", never arrives")))
                .toList();
    }

    /** All jobs as one subproblem. */
    public Subproblem whole(Objective objective) {
        return new Subproblem(compiled, jobs, obstacles, objective);
    }

    /** The jobs of the given trains and those without an earlier working, among the earlier workings of all others. */
    public Subproblem anchoring(Set<String> freeTrains) {
        List<Job> free = new ArrayList<>();
        List<Working> fixed = new ArrayList<>(obstacles);
        for (Job job : jobs) {
            boolean named = job.service().trains().stream().anyMatch(train -> freeTrains.contains(train.id()));
            earlierWorking(job).filter(working -> !named).ifPresentOrElse(fixed::add, () -> free.add(job));
        }
        return new Subproblem(compiled, free, fixed, Objective.COST);
    }

    /** How a job ran in the earlier plan, whether that still holds or not. */
    public Optional<Working> earlierWorking(Job job) {
        List<Run> runs = job.constraints().earlier();
        return runs.size() == job.service().trains().size() && runs.stream().noneMatch(Run::stranded)
                ? Optional.of(new Working(compiled.scenario(), job.service(), runs))
                : Optional.empty();
    }

    /** The plan for the whole timetable, from the workings of the jobs. */
    public Plan plan(Collection<Working> workings) {
        Map<String, Run> byTrain = new HashMap<>();
        Stream.concat(workings.stream(), obstacles.stream()).forEach(working -> working.runs()
                .forEach(run -> byTrain.put(run.train().id(), run)));
        List<Run> runs = new ArrayList<>();
        for (Train train : compiled.scenario().trains()) {
            Run run = byTrain.get(train.id());
            if (run != null) {
                runs.add(new Run(train, run.platform(), run.moves(), run.stranded()));
            }
        }
        return new Plan(runs, unserved());
    }
}
