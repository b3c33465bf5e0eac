package org.pointsman.dispatcher.state;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainStatus;
import org.pointsman.station.model.TrainType;
import org.pointsman.station.route.RouteNode;

/**
 * Builds an agent's graph by laying its trains' times and costs over their route graphs. An earlier run becomes a chain of
 * legs with exact start times, beside the free legs. Leaving the chain costs the change penalty, and is impossible while
 * the chain lies in the past.
 */
final class AgentBuilder {
    /** The position on the chain of a train that has left it, or has none. */
    private static final int FREE = -1;

    private final CompiledStation compiled;
    private final Scenario scenario;
    private final Service service;
    private final JobConstraints constraints;
    private final List<Train> trains;
    private final Restrictions restrictions;
    private final int now;
    private final JobNode done;
    private final Map<Key, Optional<JobNode>> positions = new HashMap<>();
    private final Map<Integer, TimedItinerary> timedItineraries = new TreeMap<>();
    private final Map<List<Object>, JobNode> parked = new HashMap<>();
    private int positionCount = 1;

    /**
     * What makes two positions one.
     *
     * @param platform -1 unless the train is at its platform: then the index for an origin, and 0 for a stop
     * @param kept how many moves of its earlier run the train has made
     */
    private record Key(Train train, RouteNode node, int stand, int platform, int notBefore, int notAfter, int kept) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key
                    && node.equals(key.node)
                    && stand == key.stand
                    && platform == key.platform
                    && notBefore == key.notBefore
                    && notAfter == key.notAfter
                    && kept == key.kept;
        }

        @Override
        public int hashCode() {
            return (node.hashCode() * 31 + stand) * 31 + kept;
        }
    }

    AgentBuilder(CompiledStation compiled, Service service, JobConstraints constraints, List<Train> trains) {
        this.trains = trains;
        this.compiled = compiled;
        this.scenario = compiled.scenario();
        this.service = service;
        this.constraints = constraints;
        restrictions = scenario.restrictions();
        now = restrictions.now();
        done = JobNode.done(compiled.nowhere());
    }

    Agent build() {
        Train train = trains.get(0);
        StandingSegments stand = compiled.nowhere();
        List<Leg> legs = new ArrayList<>();
        if (train.type() != TrainType.ORIGIN) {
            legs.addAll(legs(first(train, compiled.routes().entering(train), stand, -1, Times.NEVER), null));
        } else if (train.fromYard()) {
            train.platforms().forEach(platform -> addFromYard(train, platform, legs));
        } else if (train.isFormed()) {
            // Its stock holds the platform, so it stands on nothing of its own.
            train.platforms()
                    .forEach(platform ->
                            legs.addAll(legs(leaving(train, platform, compiled.nowhere(), Times.NEVER), platform)));
        } else {
            Platform platform = train.platforms().get(0);
            stand = compiled.placing(platform).stand();
            legs.addAll(legs(leaving(train, platform, stand, Times.NEVER), platform));
        }
        JobNode start = new JobNode(positionCount++, stand, 0, legs);
        Portal exit = trains.get(trains.size() - 1).exit();
        return new Agent(
                trains,
                start,
                done,
                positionCount,
                List.copyOf(timedItineraries.values()),
                exit == null ? -1 : exit.index());
    }

    private void addFromYard(Train train, Platform platform, List<Leg> legs) {
        Run earlier = constraints.earlier(train);
        int dwell = train.minDwell();
        boolean placed = earlier != null && earlier.start() - dwell < now;
        if (placed && !platform.equals(requireNonNull(earlier).platform())) {
            return;
        }
        if (dwell == 0) {
            legs.addAll(legs(leaving(train, platform, compiled.nowhere(), Times.NEVER), platform));
            return;
        }
        boolean hasOutage = scenario.restrictions().outages().stream()
                .anyMatch(outage -> !Collections.disjoint(outage.segments(), platform.segments()));
        boolean gone = earlier != null && earlier.start() < restrictions.pastUntil(train);
        if (placed) {
            // It holds its platform for the dwell before it leaves, so only a prompt departure escapes an outage.
            int since = requireNonNull(earlier).start() - dwell;
            addPlacing(
                    train,
                    platform,
                    new Leg.Window(since, since, true),
                    hasOutage ? now + dwell - 1 : Times.NEVER,
                    legs);
        }
        if (!gone) {
            Leg.Window window = new Leg.Window(Math.max(restrictions.due(train) - dwell, now), Times.NEVER, false);
            addPlacing(train, platform, window, Times.NEVER, legs);
        }
    }

    private void addPlacing(Train train, Platform platform, Leg.Window window, int leavesBy, List<Leg> legs) {
        TimedItinerary placing = compiled.placing(platform);
        JobNode next = position(leaving(train, platform, placing.stand(), leavesBy), placing.stand(), platform);
        if (next != null) {
            timedItineraries.put(placing.id(), placing);
            legs.add(new Leg(
                    new Leg.Action(train, placing, platform, train.minDwell(), false, false, 0, false),
                    window,
                    false,
                    0,
                    next));
        }
    }

    private Key leaving(Train train, Platform platform, StandingSegments stand, int notAfter) {
        return first(train, compiled.routes().leaving(train, platform), stand, platform.index(), notAfter);
    }

    private Key first(Train train, RouteNode node, StandingSegments stand, int platform, int notAfter) {
        Run earlier = constraints.earlier(train);
        boolean binds =
                earlier != null && (constraints.changePenalty() > 0 || earlier.start() < restrictions.pastUntil(train));
        int due = restrictions.report(train).isSeen() ? Times.BEGINNING : restrictions.due(train);
        return new Key(train, node, stand.id(), platform, due, notAfter, binds ? 0 : FREE);
    }

    /**
     * The position, or null if no leg leads on. {@code origin} is the platform of a train that starts in the station
     * and has not moved yet.
     */
    private @Nullable JobNode position(Key key, StandingSegments stand, @Nullable Platform origin) {
        Optional<JobNode> position = positions.get(key);
        if (position == null) {
            List<Leg> legs = legs(key, origin);
            int overlap = origin == null ? scenario.station().overlapTime() : 0;
            position =
                    legs.isEmpty() ? Optional.empty() : Optional.of(new JobNode(positionCount++, stand, overlap, legs));
            positions.put(key, position);
        }
        return position.orElse(null);
    }

    private List<Leg> legs(Key key, @Nullable Platform origin) {
        Train train = key.train;
        Run earlier = key.kept == FREE ? null : constraints.earlier(train);
        Move old = earlier == null || key.kept == earlier.moves().size()
                ? null
                : earlier.moves().get(key.kept);
        boolean past = old != null && old.start() < restrictions.pastUntil(train);
        int notBefore = Math.max(key.notBefore, scenario.restrictions().firstMove(train));
        List<Leg> legs = new ArrayList<>();
        for (RouteNode.Step step : key.node.steps()) {
            if (old != null
                    && isSame(step, origin, requireNonNull(earlier), key.kept)
                    && old.start() >= (past ? key.notBefore : notBefore)
                    && old.start() <= key.notAfter) {
                add(key, step, origin, new Leg.Window(old.start(), old.start(), past), key.kept + 1, 0, legs);
            }
            if (!past) {
                int price = key.kept == FREE ? 0 : constraints.changePenalty();
                add(key, step, origin, new Leg.Window(notBefore, key.notAfter, false), FREE, price, legs);
            }
        }
        return legs;
    }

    private static boolean isSame(RouteNode.Step step, @Nullable Platform origin, Run earlier, int move) {
        return step.itinerary().equals(earlier.moves().get(move).itinerary())
                && Objects.equals(step.stop(), earlier.stopAfter(move))
                && (origin == null || origin.equals(earlier.platform()))
                && (step.next() == null) == (move == earlier.moves().size() - 1 && !earlier.stranded());
    }

    private void add(
            Key from,
            RouteNode.Step step,
            @Nullable Platform origin,
            Leg.Window window,
            int kept,
            int price,
            List<Leg> legs) {
        Train train = from.train;
        boolean departs = from.platform >= 0;
        TimedItinerary timed = compiled.timed(step.itinerary(), train);
        JobNode next = next(train, step, timed.stand(), kept);
        if (next == null) {
            return;
        }
        Platform platform = origin == null ? step.stop() : origin;
        int dwell = step.stop() == null || restrictions.report(train).departed() != null ? 0 : train.minDwell();
        boolean ends = step.next() == null;
        JobConstraints.Deadline deadline =
                constraints.deadlines().getOrDefault(train.id(), JobConstraints.Deadline.NONE);
        int notAfter = Math.min(window.notAfter(), departs ? deadline.departure() : Times.NEVER);
        notAfter = ends ? by(deadline.end(), timed.runTime() + dwell, notAfter) : notAfter;
        notAfter = step.stop() == null ? notAfter : by(deadline.arrival(), timed.runTime(), notAfter);
        timedItineraries.put(timed.id(), timed);
        legs.add(new Leg(
                new Leg.Action(
                        train,
                        timed,
                        platform,
                        dwell,
                        ends,
                        ends && service.staying().contains(train.id()),
                        step.stop() == null ? 0 : scenario.timetable().lateArrivalRate(train),
                        restrictions.report(train).isSeen() || restrictions.due(train) < train.earliest()),
                new Leg.Window(window.notBefore(), notAfter, window.past()),
                departs,
                price + (platform == null ? 0 : scenario.timetable().penalty(train, platform)),
                next));
    }

    /** The latest start, up to {@code notAfter}, from which something of this duration is over by the deadline. */
    private static int by(int deadline, int duration, int notAfter) {
        return deadline == Times.NEVER ? notAfter : Math.min(notAfter, deadline - duration);
    }

    private @Nullable JobNode next(Train train, RouteNode.Step step, StandingSegments stand, int kept) {
        if (step.next() != null) {
            Platform stop = step.stop();
            Key key = new Key(
                    train,
                    step.next(),
                    stand.id(),
                    stop == null ? -1 : 0,
                    stop == null ? Times.BEGINNING : earliestDeparture(train),
                    Times.NEVER,
                    kept);
            return position(key, stand, null);
        }
        List<Train> formed = service.formedFrom(train);
        if (trains.size() > 1 && !formed.isEmpty()) {
            Train outbound = trains.get(1);
            Platform platform = requireNonNull(step.stop());
            return outbound.platforms().contains(platform)
                    ? position(leaving(outbound, platform, stand, Times.NEVER), stand, platform)
                    : null;
        }
        return service.isSequential() || step.stop() == null ? done : parked(train, formed, step.stop(), stand);
    }

    private int earliestDeparture(Train train) {
        TrainStatus report = restrictions.report(train);
        Integer booked = train.departure();
        return booked == null || report.departed() != null
                ? Times.BEGINNING
                : booked + (report.isSeen() ? report.delayOrZero() : 0);
    }

    /** Where a portion stands until the trains that it forms have left; null if one of the portions may not use the platform. */
    private @Nullable JobNode parked(Train train, List<Train> formed, Platform platform, StandingSegments stand) {
        if (!service.trains().stream().allMatch(portion -> portion.platforms().contains(platform))) {
            return null;
        } else if (formed.isEmpty() && !service.staying().contains(train.id())) {
            return done;
        }
        int lastDue = formed.stream()
                .filter(portion -> !restrictions.report(portion).isSeen())
                .mapToInt(restrictions::due)
                .max()
                .orElse(Times.BEGINNING);
        return parked.computeIfAbsent(
                List.of(platform, stand.id()), key -> JobNode.parked(positionCount++, stand, platform, lastDue));
    }
}
