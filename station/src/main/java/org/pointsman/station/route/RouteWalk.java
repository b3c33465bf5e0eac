package org.pointsman.station.route;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/**
 * Builds the route graph of one kind of train by depth-first search. Two paths share a node when they reach the same flags
 * with the same choices left, so a station without loops gives a graph no larger than itself.
 */
final class RouteWalk {
    private static final int MAX_MOVES = 200;
    private static final int MAX_STEPS_A_NODE = 25;

    /**
     * The bit of {@link Position#passed} that is set once a transit has run through a platform. The bit of a segment is
     * one higher than its index.
     */
    private static final int THROUGH = 0;

    /** The walk has grown past its limit. */
    static final class TooManyRoutes extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /**
     * Where a walk stands, with all that decides which routes remain.
     *
     * @param used the itineraries taken that could be taken again
     * @param passed the platforms run past that could be reached again. For a transit that must run through a platform,
     *     the segments of its platforms that it has crossed, or {@link #THROUGH} once one is complete.
     */
    private record Position(List<Flag> flags, boolean stopAhead, BitSet used, BitSet passed) {
        /** A list, because a record's own hash code takes tens of milliseconds to link in a new JVM. */
        List<Object> key() {
            return List.of(flags, stopAhead, used, passed);
        }
    }

    /** Which itineraries a walk may use, before and after the stop. */
    interface Filter {
        boolean allows(Itinerary itinerary, boolean stopAhead);
    }

    private final Topology topology;
    private final Train train;
    private final Filter filter;
    private final int maxNodes;
    private final Map<List<Object>, RouteNode> nodes = new HashMap<>();
    private int stepsTried;

    RouteWalk(Topology topology, Train train, Filter filter, int maxNodes) {
        this.topology = topology;
        this.train = train;
        this.filter = filter;
        this.maxNodes = maxNodes;
    }

    RouteNode from(List<Flag> flags) {
        boolean stops = train.type() == TrainType.STOP || train.type() == TrainType.DESTINATION;
        return node(new Position(flags, stops, new BitSet(), new BitSet()), 0);
    }

    private RouteNode node(Position position, int moves) {
        RouteNode known = nodes.get(position.key());
        if (known != null) {
            return known;
        }
        if (nodes.size() > maxNodes || moves > MAX_MOVES) {
            throw new TooManyRoutes();
        }
        List<RouteNode.Step> steps = new ArrayList<>();
        for (Flag flag : position.flags) {
            for (Itinerary itinerary : topology.from(flag)) {
                if (!position.used.get(itinerary.index())
                        && train.mayTake(itinerary)
                        && filter.allows(itinerary, position.stopAhead)) {
                    addSteps(position, itinerary, moves + 1, steps);
                }
            }
        }
        RouteNode node = new RouteNode(steps);
        nodes.put(position.key(), node);
        return node;
    }

    private void addSteps(Position position, Itinerary itinerary, int moves, List<RouteNode.Step> steps) {
        if (++stepsTried > MAX_STEPS_A_NODE * maxNodes) {
            throw new TooManyRoutes();
        }
        Flag end = itinerary.to();
        boolean pinned = train.type() == TrainType.TRANSIT && !train.platforms().isEmpty();
        BitSet passed = pinned ? crossed(position.passed, itinerary) : new BitSet();
        if (position.stopAhead) {
            for (Platform platform : train.platforms()) {
                boolean arrives = platform.flags().contains(end);
                boolean passedBefore = position.passed.get(platform.index());
                boolean stops = arrives && !passedBefore && topology.mayStop(train, itinerary, platform);
                if (stops && train.type() == TrainType.DESTINATION) {
                    steps.add(new RouteNode.Step(itinerary, platform, null));
                } else if (stops) {
                    BitSet used = stillRelevant(position.used, itinerary, platform.flags(), false);
                    goOn(itinerary, platform, new Position(platform.flags(), false, used, new BitSet()), moves, steps);
                }
                passed.set(platform.index(), (arrives || passedBefore) && topology.leadsTo(end, platform));
            }
        } else if (end.equals(requireNonNull(train.exit()).flag()) && (!pinned || passed.get(THROUGH))) {
            steps.add(new RouteNode.Step(itinerary, null, null));
        }
        BitSet used = stillRelevant(position.used, itinerary, List.of(end), position.stopAhead);
        goOn(itinerary, null, new Position(List.of(end), position.stopAhead, used, passed), moves, steps);
    }

    private BitSet crossed(BitSet before, Itinerary itinerary) {
        if (before.get(THROUGH)) {
            return before;
        }
        BitSet crossed = (BitSet) before.clone();
        for (Platform platform : train.platforms()) {
            platform.segments().stream()
                    .filter(itinerary.segments()::contains)
                    .forEach(segment -> crossed.set(segment.index() + 1));
            if (platform.segments().stream().allMatch(segment -> crossed.get(segment.index() + 1))) {
                crossed.clear();
                crossed.set(THROUGH);
                break;
            }
        }
        return crossed;
    }

    private void goOn(
            Itinerary itinerary, @Nullable Platform stop, Position position, int moves, List<RouteNode.Step> steps) {
        RouteNode next = node(position, moves);
        if (!next.steps().isEmpty()) {
            steps.add(new RouteNode.Step(itinerary, stop, next));
        }
    }

    private BitSet stillRelevant(BitSet used, Itinerary taken, List<Flag> flags, boolean stopAhead) {
        BitSet all = (BitSet) used.clone();
        all.set(taken.index());
        BitSet relevant = new BitSet();
        all.stream().forEach(index -> {
            Itinerary itinerary = topology.station().itineraries().get(index);
            boolean allowed = filter.allows(itinerary, false) || (stopAhead && filter.allows(itinerary, true));
            relevant.set(
                    index,
                    allowed
                            && flags.stream().anyMatch(flag -> topology.ahead(flag, stopAhead)
                                    .get(index)));
        });
        return relevant;
    }
}
