package org.pointsman.dispatcher.state;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Connection;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;
import org.pointsman.station.route.Routes;

/** A scenario's station in the form that the engines work on. It does not change once it is built. */
public final class CompiledStation {

    /** How long a segment stays barred to other services after a hold. */
    final int buffer;

    private final Scenario scenario;
    private final Routes routes;
    private final boolean queues;
    private final CompiledTrack track;
    private final Map<String, Integer> ranks = new HashMap<>();
    private final Map<String, List<Train>> formedFrom = new HashMap<>();

    /** By train id: the numbers of its connections in the timetable. */
    private final Map<String, IntArrayList> connections = new HashMap<>();

    public CompiledStation(Scenario scenario) {
        this(scenario, true);
    }

    /** Without {@code queues}, trains may pass one another at a portal, as they would if their entry times were changed. */
    public CompiledStation(Scenario scenario, boolean queues) {
        this(scenario, queues, new Routes(scenario), new CompiledTrack(scenario.station()));
    }

    /** For a later scenario. The track and the route graphs are shared if they still hold. */
    public CompiledStation next(Scenario later) {
        return new CompiledStation(
                later,
                queues,
                routes.holdFor(later) ? routes : new Routes(later),
                later.station().equals(track.station) ? track : new CompiledTrack(later.station()));
    }

    private CompiledStation(Scenario scenario, boolean queues, Routes routes, CompiledTrack track) {
        this.track = track;
        this.queues = queues;
        this.scenario = scenario;
        buffer = scenario.buffer();
        this.routes = routes;
        HorizonGuard.check(scenario, routes);
        indexTrains();
    }

    private void indexTrains() {
        List<Train> byDue = new ArrayList<>(scenario.trains());
        byDue.sort(Comparator.comparingInt(scenario.restrictions()::due));
        for (Train train : byDue) {
            ranks.put(train.id(), ranks.size());
            train.stock().forEach(stock -> formedFrom
                    .computeIfAbsent(stock, id -> new ArrayList<>(1))
                    .add(train));
        }
        List<Connection> all = scenario.timetable().connections();
        for (int number = 0; number < all.size(); number++) {
            connections
                    .computeIfAbsent(all.get(number).from(), id -> new IntArrayList())
                    .add(number);
            connections
                    .computeIfAbsent(all.get(number).to(), id -> new IntArrayList())
                    .add(number);
        }
    }

    public Scenario scenario() {
        return scenario;
    }

    public Bottlenecks bottlenecks() {
        return track.bottlenecks();
    }

    public Routes routes() {
        return routes;
    }

    /** The place of a train among all by the time when they are due, then by file order: the order at a portal. */
    public int rank(Train train) {
        return requireNonNull(ranks.get(train.id()));
    }

    /** The portal at which a train must keep its turn; null if it does not enter, or has been seen inside. */
    public @Nullable Portal queue(Train train) {
        return !queues || scenario.restrictions().report(train).isSeen() ? null : train.entry();
    }

    /** The trains of the timetable that leave with this one's stock. */
    public List<Train> formedFrom(Train stock) {
        return formedFrom.getOrDefault(stock.id(), List.of());
    }

    /** The numbers in the timetable of the connections to and from a train. */
    public IntList connections(Train train) {
        IntList numbers = connections.get(train.id());
        return numbers == null ? IntList.of() : numbers;
    }

    public Connection connection(int number) {
        return scenario.timetable().connections().get(number);
    }

    public int segmentCount() {
        return scenario.station().segments().size();
    }

    public int timedItineraryCount() {
        return track.timedItineraries.size();
    }

    public int standCount() {
        return track.stands.size();
    }

    StandingSegments nowhere() {
        return track.nowhere;
    }

    TimedItinerary timed(Itinerary itinerary, Train train) {
        return track.timed(itinerary, train);
    }

    TimedItinerary placing(Platform platform) {
        return placing(platform.index());
    }

    TimedItinerary placing(int platform) {
        return track.placings.get(platform);
    }

    /** The least time between the ends of two trains that leave by a portal. */
    int exitHeadway(int portal) {
        return withBuffer(track.exitHeadways[portal]);
    }

    /** The least time between the starts of two moves of different services, in this order. */
    public int headway(TimedItinerary first, TimedItinerary second) {
        return withBuffer(track.headway(first, second));
    }

    /** The least headway between any leg from one position and any from another. */
    public int headway(JobNode first, JobNode second) {
        int least = Times.MAX;
        for (Leg one : first.legs) {
            for (Leg other : second.legs) {
                least = Math.min(least, headway(one.timed, other.timed));
            }
        }
        return least;
    }

    /** Trains that share no segment keep no buffer. */
    private int withBuffer(int headway) {
        return headway == 0 ? 0 : headway + buffer;
    }
}
