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
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;
import org.pointsman.station.route.RouteNode;

/**
 * Lays a service's times and costs over its route graphs. An earlier run becomes a chain of legs with exact start times
 * beside the free ones; leaving the chain costs the change penalty, and is impossible while the chain lies in the past.
 */
final class JobBuilder {
    /** The position on the chain of a train that has left it, or has none. */
    private static final int FREE = -1;

    private final CompiledStation compiled;
    private final Scenario scenario;
    private final Service service;
    private final JobConstraints constraints;
    private final int now;
    private final JobNode done;
    private final Map<Key, Optional<JobNode>> positions = new HashMap<>();
    private final Map<Integer, TimedItinerary> timedItineraries = new TreeMap<>();
    private int positionCount = 1;

    /** {@code kept} counts the moves of the earlier run that the train has made. */
    private record Key(Train train, RouteNode node, int stand, int notBefore, int notAfter, int kept) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key
                    && node.equals(key.node)
                    && stand == key.stand
                    && notBefore == key.notBefore
                    && notAfter == key.notAfter
                    && kept == key.kept;
        }

        @Override
        public int hashCode() {
            return (node.hashCode() * 31 + stand) * 31 + kept;
        }
    }

    JobBuilder(CompiledStation compiled, Service service, JobConstraints constraints) {
        this.compiled = compiled;
        this.scenario = compiled.scenario();
        this.service = service;
        this.constraints = constraints;
        now = scenario.restrictions().now();
        done = new JobNode(0, compiled.nowhere(), 0, List.of());
    }

    Job build() {
        Train train = service.first();
        StandingSegments stand = compiled.nowhere();
        List<Leg> legs = new ArrayList<>();
        if (train.type() != TrainType.ORIGIN) {
            legs.addAll(legs(first(train, compiled.routes().entering(train), stand, Times.NEVER), null));
        } else if (train.fromYard()) {
            train.platforms().forEach(platform -> addFromYard(train, platform, legs));
        } else {
            Platform platform = train.platforms().get(0);
            stand = compiled.placing(platform).stand();
            legs.addAll(legs(leaving(train, platform, stand, Times.NEVER), platform));
        }
        JobNode start = new JobNode(positionCount++, stand, 0, legs);
        return new Job(service, constraints, start, positionCount, List.copyOf(timedItineraries.values()));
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
        boolean gone = earlier != null && earlier.start() < now;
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
            Leg.Window window = new Leg.Window(Math.max(train.earliest() - dwell, now), Times.NEVER, false);
            addPlacing(train, platform, window, Times.NEVER, legs);
        }
    }

    private void addPlacing(Train train, Platform platform, Leg.Window window, int leavesBy, List<Leg> legs) {
        TimedItinerary placing = compiled.placing(platform);
        JobNode next = position(leaving(train, platform, placing.stand(), leavesBy), placing.stand(), platform);
        if (next != null) {
            timedItineraries.put(placing.id(), placing);
            legs.add(
                    new Leg(new Leg.Action(train, placing, platform, train.minDwell(), false, false), window, 0, next));
        }
    }

    private Key leaving(Train train, Platform platform, StandingSegments stand, int notAfter) {
        return first(train, compiled.routes().leaving(train, platform), stand, notAfter);
    }

    private Key first(Train train, RouteNode node, StandingSegments stand, int notAfter) {
        Run earlier = constraints.earlier(train);
        boolean binds = earlier != null && (constraints.changePenalty() > 0 || earlier.start() < now);
        return new Key(train, node, stand.id(), train.earliest(), notAfter, binds ? 0 : FREE);
    }

    /** The place, or null if no leg leads on. An origin that has not moved yet is given its platform. */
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
        boolean past = old != null && old.start() < now;
        int notBefore = Math.max(key.notBefore, scenario.restrictions().firstMove(train));
        List<Leg> legs = new ArrayList<>();
        for (RouteNode.Step step : key.node.steps()) {
            if (old != null
                    && isSame(step, origin, requireNonNull(earlier), key.kept)
                    && old.start() >= (past ? key.notBefore : notBefore)
                    && old.start() <= key.notAfter) {
                add(train, step, origin, new Leg.Window(old.start(), old.start(), past), key.kept + 1, 0, legs);
            }
            if (!past) {
                int price = key.kept == FREE ? 0 : constraints.changePenalty();
                add(train, step, origin, new Leg.Window(notBefore, key.notAfter, false), FREE, price, legs);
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
            Train train,
            RouteNode.Step step,
            @Nullable Platform origin,
            Leg.Window window,
            int kept,
            int price,
            List<Leg> legs) {
        TimedItinerary timed = compiled.timed(step.itinerary(), train);
        JobNode next = next(train, step, timed.stand(), kept);
        if (next == null) {
            return;
        }
        Platform platform = origin == null ? step.stop() : origin;
        int dwell = step.stop() == null ? 0 : train.minDwell();
        boolean ends = step.next() == null;
        Integer latestEnd = ends ? constraints.latestEnds().get(train.id()) : null;
        int notAfter =
                Math.min(window.notAfter(), latestEnd == null ? Times.NEVER : latestEnd - timed.runTime() - dwell);
        timedItineraries.put(timed.id(), timed);
        legs.add(new Leg(
                new Leg.Action(train, timed, platform, dwell, ends, next.isDone() && service.keepsPlatform()),
                new Leg.Window(window.notBefore(), notAfter, window.past()),
                price + (platform == null ? 0 : scenario.timetable().penalty(train, platform)),
                next));
    }

    private @Nullable JobNode next(Train train, RouteNode.Step step, StandingSegments stand, int kept) {
        if (step.next() != null) {
            Integer departure = step.stop() == null ? null : train.departure();
            int notBefore = departure == null ? Times.BEGINNING : departure;
            return position(new Key(train, step.next(), stand.id(), notBefore, Times.NEVER, kept), stand, null);
        }
        if (train.type() != TrainType.DESTINATION || service.trains().size() == 1) {
            return done;
        }
        Train outbound = service.trains().get(1);
        Platform platform = requireNonNull(step.stop());
        return outbound.platforms().contains(platform)
                ? position(leaving(outbound, platform, stand, Times.NEVER), stand, platform)
                : null;
    }
}
