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
 * Sorts a timetable into what can be planned and what cannot. A train is given up only if it has no route with the
 * station to itself.
 */
public final class Admission {
    private final CompiledStation track;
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
    public Admission(CompiledStation track) {
        this(track, List.of(), 0);
    }

    /** Admits a timetable that had a plan. */
    public Admission(CompiledStation track, Collection<Run> earlierRuns, int changePenalty) {
        this(track, earlierRuns, changePenalty, Set.of());
    }

    private Admission(CompiledStation track, Collection<Run> earlierRuns, int changePenalty, Set<Integer> tooLate) {
        this.track = track;
        this.changePenalty = changePenalty;
        this.tooLate = tooLate;
        closed = NoRouteReasons.closedForGood(track.scenario());
        earlierRuns.forEach(run -> earlier.put(run.train().id(), run));
        int now = track.scenario().restrictions().now();
        for (Service service : Service.of(track.scenario().trains())) {
            List<Run> runs = earlierRuns(service);
            if (runs.size() == service.trains().size() && runs.stream().allMatch(run -> run.isOverBy(now))) {
                obstacles.add(new Working(track.scenario(), service, runs));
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
                        track,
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
        return Job.of(track, service, new JobConstraints(earlierRuns(service), changePenalty, Map.of()));
    }

    private boolean hasRoute(Job job) {
        if (closed.isEmpty() || job.hasRouteAvoiding(closed)) {
            return job.hasRoute();
        }
        Subproblem alone = new Subproblem(track, List.of(job), List.of(), Objective.COST);
        return !tooLate.contains(job.service().rank()) && new LowerBound(alone).assess(alone.start());
    }

    private void giveUp(Service service) {
        Train first = service.first();
        Train outbound = service.trains().size() > 1 ? service.trains().get(1) : null;
        Run outboundPast = outbound == null ? null : past(outbound);
        if (outboundPast != null) {
            Run inbound = requireNonNull(earlier.get(first.id()));
            obstacles.add(new Working(track.scenario(), service, List.of(inbound, outboundPast)));
            return;
        }
        if (outbound != null) {
            Job inboundOnly = job(new Service(service.rank(), List.of(first), true));
            if (hasRoute(inboundOnly)) {
                jobs.add(inboundOnly);
                unserved.put(outbound.id(), NoRouteReasons.reason(track, outbound, first));
                return;
            }
        }
        Run past = past(first);
        if (past == null) {
            unserved.put(first.id(), NoRouteReasons.reason(track, first, null));
        }
        if (past != null || first.standsFromStart()) {
            obstacles.add(new Working(track.scenario(), service, past == null ? List.of() : List.of(past)));
        }
    }

    /** The train as stranded after its past moves, or null if it has made none. */
    private @Nullable Run past(Train train) {
        Run run = earlier.get(train.id());
        int now = track.scenario().restrictions().now();
        if (run == null || run.start() >= now) {
            return null;
        }
        return run.before(now);
    }

    public CompiledStation track() {
        return track;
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
        return track.scenario().trains().stream()
                .filter(train -> !running.contains(train.id()))
                .map(train -> new Plan.Unserved(
                        train,
                        unserved.getOrDefault(train.id(), "its stock, train " + train.formedBy() + ", never arrives")))
                .toList();
    }

    /** All jobs as one subproblem. */
    public Subproblem whole(Objective objective) {
        return new Subproblem(track, jobs, obstacles, objective);
    }

    /** The jobs of the given trains and those without an earlier working, among the earlier workings of all others. */
    public Subproblem anchoring(Set<String> freeTrains) {
        List<Job> free = new ArrayList<>();
        List<Working> fixed = new ArrayList<>(obstacles);
        for (Job job : jobs) {
            boolean named = job.service().trains().stream().anyMatch(train -> freeTrains.contains(train.id()));
            earlierWorking(job).filter(working -> !named).ifPresentOrElse(fixed::add, () -> free.add(job));
        }
        return new Subproblem(track, free, fixed, Objective.COST);
    }

    /** How a job ran in the earlier plan, whether that still holds or not. */
    public Optional<Working> earlierWorking(Job job) {
        List<Run> runs = job.terms().earlier();
        return runs.size() == job.service().trains().size() && runs.stream().noneMatch(Run::stranded)
                ? Optional.of(new Working(track.scenario(), job.service(), runs))
                : Optional.empty();
    }

    /** The plan for the whole timetable, from the workings of the jobs. */
    public Plan plan(Collection<Working> workings) {
        Map<String, Run> byTrain = new HashMap<>();
        Stream.concat(workings.stream(), obstacles.stream()).forEach(working -> working.runs()
                .forEach(run -> byTrain.put(run.train().id(), run)));
        List<Run> runs = new ArrayList<>();
        for (Train train : track.scenario().trains()) {
            Run run = byTrain.get(train.id());
            if (run != null) {
                runs.add(new Run(train, run.platform(), run.moves(), run.stranded()));
            }
        }
        return new Plan(runs, unserved());
    }
}
