package org.pointsman.dispatcher.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.dispatcher.traffic.Job;
import org.pointsman.dispatcher.traffic.Outlook;
import org.pointsman.dispatcher.traffic.Service;
import org.pointsman.dispatcher.traffic.Subproblem;
import org.pointsman.dispatcher.traffic.Terms;
import org.pointsman.dispatcher.traffic.Track;
import org.pointsman.dispatcher.traffic.Working;
import org.pointsman.preprocessor.model.Move;
import org.pointsman.preprocessor.model.Objective;
import org.pointsman.preprocessor.model.Plan;
import org.pointsman.preprocessor.model.Run;
import org.pointsman.preprocessor.model.Train;
import org.pointsman.preprocessor.model.TrainType;

/**
 * Sorts a timetable into what can be planned and what cannot. A train is given up only if it has no route with the
 * station to itself.
 */
public final class Admission {
    private final Track track;
    private final Map<String, Run> earlier = new HashMap<>();
    private final int changePenalty;
    private final List<Job> jobs = new ArrayList<>();
    private final List<Working> obstacles = new ArrayList<>();
    private final Map<String, String> unserved = new HashMap<>();
    private @Nullable Ideal ideal;

    /** Admits a timetable that has no past. */
    public Admission(Track track) {
        this(track, List.of(), 0, Set.of());
    }

    /**
     * Admits a timetable that had a plan.
     *
     * @param givenUp ranks of services that may not count on running before a lasting outage begins
     */
    public Admission(Track track, List<Run> earlierRuns, int changePenalty, Set<Integer> givenUp) {
        this.track = track;
        this.changePenalty = changePenalty;
        earlierRuns.forEach(run -> earlier.put(run.train().id(), run));
        for (Service service : Service.of(track.scenario().trains())) {
            Job job = job(service);
            if (!givenUp.contains(service.rank()) && hasRoute(job)) {
                jobs.add(job);
            } else {
                giveUp(service, givenUp.contains(service.rank()));
            }
        }
    }

    private Job job(Service service) {
        List<Run> runs = service.trains().stream()
                .map(train -> earlier.get(train.id()))
                .filter(Objects::nonNull)
                .toList();
        return Job.of(track, service, new Terms(runs, changePenalty, Map.of()));
    }

    private boolean hasRoute(Job job) {
        if (!job.hasRoute() || track.scenario().restrictions().outages().isEmpty()) {
            return job.hasRoute();
        }
        Subproblem alone = new Subproblem(track, List.of(job), List.of(), Objective.COST);
        return new Outlook(alone).assess(alone.start());
    }

    /** Whether a job has a route even if it comes too late to slip past the outages that never end. */
    public boolean hasLastingRoute(Job job) {
        return job.hasRouteAvoiding(Obstructions.closedForGood(track.scenario()));
    }

    private void giveUp(Service service, boolean strictly) {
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
            if (hasRoute(inboundOnly) && (!strictly || hasLastingRoute(inboundOnly))) {
                jobs.add(inboundOnly);
                unserved.put(outbound.id(), Obstructions.reason(track, outbound, first));
                return;
            }
        }
        Run past = past(first);
        if (past == null) {
            unserved.put(first.id(), Obstructions.reason(track, first, null));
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
        List<Move> moves =
                run.moves().stream().filter(move -> move.start() < now).toList();
        boolean reached = train.type() == TrainType.ORIGIN
                || IntStream.range(0, moves.size()).anyMatch(move -> run.stopAfter(move) != null);
        return new Run(train, reached ? run.platform() : null, moves, true);
    }

    public Track track() {
        return track;
    }

    /** What is to be planned, by rank. */
    public List<Job> jobs() {
        return Collections.unmodifiableList(jobs);
    }

    /** The trains that have no way on and keep their track. */
    public List<Working> obstacles() {
        return Collections.unmodifiableList(obstacles);
    }

    public synchronized Ideal ideal() {
        if (ideal == null) {
            ideal = new Ideal(this);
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
