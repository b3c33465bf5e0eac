package org.pointsman.dispatcher.annealing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.JobNode;
import org.pointsman.dispatcher.state.Leg;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.dispatcher.state.Transfer;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.station.model.Connection;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/** Turns a plan into a sequence. A working that a sequence cannot express stays fixed. */
final class SequenceBuilder {
    private final List<TrainPath> trains = new ArrayList<>();
    private final List<Working> fixed;
    private final CompiledStation compiled;

    /** A move of a working, with the platform that its leg must name. */
    private record Planned(Run run, Move move, @Nullable Platform platform) {}

    private SequenceBuilder(CompiledStation compiled, List<Working> fixed) {
        this.compiled = compiled;
        this.fixed = new ArrayList<>(fixed);
    }

    /** The jobs are in order of rank, each with its working in {@code plan}. */
    static MoveSequence build(CompiledStation compiled, List<Job> jobs, List<Working> plan, List<Working> fixed) {
        List<Working> residents = IntStream.range(0, jobs.size())
                .filter(at -> jobs.get(at).isResident())
                .mapToObj(plan::get)
                .toList();
        Set<Job> immovable = new HashSet<>();
        while (true) {
            SequenceBuilder builder = new SequenceBuilder(compiled, fixed);
            for (int at = 0; at < jobs.size(); at++) {
                Job job = jobs.get(at);
                Working working = plan.get(at);
                boolean shares = job.isResident() && residents.stream().anyMatch(working::sharesTrackNow);
                if (job.agents().size() > 1 || shares || immovable.contains(job) || !builder.add(job, working)) {
                    builder.fixed.add(working);
                }
            }
            builder.keepConnections(plan, fixed);
            MoveSequence sequence = builder.sequence();
            TrainPath inCircle = sequence.measure();
            if (inCircle == null) {
                return sequence;
            }
            immovable.add(inCircle.job);
        }
    }

    private boolean add(Job job, Working working) {
        Portal portal = compiled.queue(job.service().first());
        TrainPath train = new TrainPath(trains.size(), job, portal == null ? -1 : portal.index());
        boolean linked = job.service().trains().stream()
                .anyMatch(member -> !compiled.connections(member).isEmpty());
        train.present.cancelled = working.isCancelled();
        train.mayBeCancelled = job.mayBeCancelled() && !(linked && working.isCancelled());
        List<Planned> moves = new ArrayList<>();
        for (Train member : job.service().trains()) {
            for (Run run : working.runs()) {
                for (int at = 0;
                        run.train().id().equals(member.id()) && at < run.moves().size();
                        at++) {
                    boolean leaves = at == 0 && member.type() == TrainType.ORIGIN;
                    moves.add(new Planned(run, run.moves().get(at), leaves ? run.platform() : run.stopAfter(at)));
                }
            }
        }
        List<Step> steps = working.isCancelled() ? List.of() : match(train, train.origin, moves);
        if (steps == null) {
            return false;
        }
        steps.forEach(step -> (step.leg.past ? train.past : train.passed).add(step));
        return trains.add(train);
    }

    /** The cheapest steps from a position that make these moves, or null. */
    private static @Nullable List<Step> match(TrainPath train, JobNode node, List<Planned> moves) {
        if (node.isLast || moves.isEmpty()) {
            return node.isLast && moves.isEmpty() ? new ArrayList<>() : null;
        }
        Planned planned = moves.get(0);
        List<Step> best = null;
        for (Leg leg : node.legs) {
            boolean placing = leg.timed.itinerary() == null;
            int start =
                    !placing ? planned.move.start() : leg.past ? leg.notBefore : planned.move.start() - leg.duration;
            if (!Objects.equals(leg.platform, planned.platform)
                    || start < leg.notBefore
                    || start > leg.notAfter
                    || !(placing || planned.move.itinerary().equals(leg.timed.itinerary()))) {
                continue;
            }
            List<Step> steps = match(train, leg.next, moves.subList(placing ? 0 : 1, moves.size()));
            if (steps != null) {
                steps.add(0, new Step(train, leg, start, null));
                best = best == null || cost(steps) < cost(best) ? steps : best;
            }
        }
        return best;
    }

    private static long cost(List<Step> steps) {
        long sum = 0;
        for (Step step : steps) {
            sum += step.leg.cost(step.start);
        }
        return sum;
    }

    /** The two trains of a connection that is kept share its slack, so that each can move without asking the other. */
    private void keepConnections(List<Working> plan, List<Working> others) {
        Map<Integer, Transfer> feeders = new HashMap<>();
        List<Transfer> onward = new ArrayList<>();
        Stream.concat(plan.stream(), others.stream())
                .flatMap(working -> working.transfers().stream())
                .forEach(transfer -> {
                    if (transfer.isFeeder()) {
                        feeders.put(transfer.number(), transfer);
                    } else {
                        onward.add(transfer);
                    }
                });
        Map<String, TrainPath> byTrain = new HashMap<>();
        if (!onward.isEmpty()) {
            trains.forEach(train -> train.job.service().trains().forEach(member -> byTrain.put(member.id(), train)));
        }
        for (Transfer departure : onward) {
            Transfer arrival = feeders.get(departure.number());
            if (arrival == null || arrival.isMissed(departure)) {
                continue;
            }
            Connection connection = departure.connection();
            TrainPath feeder = byTrain.get(connection.from());
            TrainPath waiting = byTrain.get(connection.to());
            int latest = departure.time() - connection.minTime();
            int arriveBy = feeder == null ? arrival.time() : waiting == null ? latest : (arrival.time() + latest) / 2;
            if (feeder != null) {
                feeder.arriveBy = Math.min(feeder.arriveBy, arriveBy);
            }
            if (waiting != null) {
                waiting.leaveFrom = Math.max(waiting.leaveFrom, arriveBy + connection.minTime());
            }
        }
    }

    private MoveSequence sequence() {
        Subproblem problem =
                new Subproblem(compiled, trains.stream().map(train -> train.job).toList(), fixed, Objective.COST);
        problem.blocked.preparePlatforms();
        for (TrainPath train : trains) {
            if (problem.ahead[train.number] >= 0) {
                train.ahead = trains.get(problem.ahead[train.number]);
                train.ahead.behind = train;
            }
        }
        MoveSequence sequence = new MoveSequence(problem, trains);
        sequence.rewind();
        return sequence;
    }
}
