package org.pointsman.station.route;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.pointsman.common.input.InputException;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Train;

/**
 * The route graphs of a station, shared by trains that go the same way. Where loops allow too many routes, a train gets
 * only those with the fewest itineraries, and {@link #isComplete} no longer holds.
 */
public final class Routes {
    /** The size of a complete route graph. A larger one keeps proofs possible on more stations, and slows every search. */
    private static final int MAX_NODES = 1000;

    /** The size of a graph of direct routes only. A train that needs more is refused, to bound the memory. */
    private static final int MAX_DIRECT_NODES = 20_000;

    private final Topology topology;
    private final Set<Segment> closed;
    private final boolean buffered;
    private final Map<List<?>, RouteNode> graphs = new HashMap<>();
    private final boolean cycles;

    /** Trains whose lengths lie between the same two limits may take the same itineraries. */
    private final NavigableSet<Double> maxLengths = new TreeSet<>();

    private boolean complete = true;

    public Routes(Scenario scenario) {
        topology = new Topology(scenario.station());
        cycles = scenario.buffer() == 0 && SwapCycles.possible(topology);
        for (Itinerary itinerary : scenario.station().itineraries()) {
            if (itinerary.maxLength() != null) {
                maxLengths.add(itinerary.maxLength());
            }
        }
        closed = closedForGood(scenario);
        buffered = scenario.buffer() > 0;
    }

    private static Set<Segment> closedForGood(Scenario scenario) {
        Set<Segment> segments = new HashSet<>();
        for (Restrictions.Outage outage : scenario.restrictions().outages()) {
            if (outage.until() == Times.NEVER) {
                segments.addAll(outage.segments());
            }
        }
        return segments;
    }

    /**
     * Whether these graphs can be reused for another scenario: they are complete, and its station and closed track are
     * the same.
     */
    public boolean holdFor(Scenario other) {
        return isComplete()
                && other.station().equals(topology.station())
                && buffered == (other.buffer() > 0)
                && closed.equals(closedForGood(other));
    }

    public Topology topology() {
        return topology;
    }

    /** Whether trains that wait for one another in a cycle might all move at one instant. */
    public boolean allowsCycles() {
        return cycles;
    }

    /** Whether every graph given out so far holds all of its train's routes. */
    public synchronized boolean isComplete() {
        return complete;
    }

    /** The routes of a train that comes from outside. */
    public RouteNode entering(Train train) {
        return graph(train, List.of(requireNonNull(train.entry()).flag()), train.platforms());
    }

    /** The routes of an origin from one platform. */
    public RouteNode leaving(Train train, Platform platform) {
        return graph(train, platform.flags(), List.of());
    }

    private synchronized RouteNode graph(Train train, List<Flag> start, List<Platform> stops) {
        Double lengthClass = train.length() == null ? null : maxLengths.ceiling(train.length());
        String category = topology.hasSections() ? train.category() : null;
        return graphs.computeIfAbsent(
                Arrays.asList(train.type(), start, train.exit(), stops, lengthClass, category),
                way -> unfold(train, start));
    }

    private RouteNode unfold(Train train, List<Flag> start) {
        try {
            return new RouteWalk(topology, train, (itinerary, stopAhead) -> true, MAX_NODES).from(start);
        } catch (RouteWalk.TooManyRoutes tooMany) {
            complete = false;
        }
        try {
            return new RouteWalk(topology, train, direct(train, start), MAX_DIRECT_NODES).from(start);
        } catch (RouteWalk.TooManyRoutes tooMany) {
            throw new InputException(
                    "",
                    "train " + train.id() + " has too many routes, or routes of too many itineraries",
                    "Give each direction of travel its own flags, or remove itineraries that form loops.");
        }
    }

    /** Each itinerary leads away from the start until the stop, and towards the exit after it. */
    private RouteWalk.Filter direct(Train train, List<Flag> start) {
        int[] fromStart = hops(train, start, true);
        int[] toExit = hops(
                train, train.exit() == null ? List.of() : List.of(train.exit().flag()), false);
        return (itinerary, stopAhead) -> stopAhead
                ? fromStart[itinerary.from().index()] < fromStart[itinerary.to().index()]
                : toExit[itinerary.to().index()] < toExit[itinerary.from().index()];
    }

    private int[] hops(Train train, List<Flag> sources, boolean forward) {
        int[] hops = new int[topology.station().flags().size()];
        Arrays.fill(hops, Times.NEVER);
        sources.forEach(flag -> hops[flag.index()] = 0);
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Itinerary itinerary : topology.station().itineraries()) {
                int near = (forward ? itinerary.from() : itinerary.to()).index();
                int far = (forward ? itinerary.to() : itinerary.from()).index();
                if (hops[near] + 1 < hops[far]
                        && train.mayTake(itinerary)
                        && Collections.disjoint(closed, itinerary.segments())) {
                    hops[far] = hops[near] + 1;
                    changed = true;
                }
            }
        }
        return hops;
    }
}
