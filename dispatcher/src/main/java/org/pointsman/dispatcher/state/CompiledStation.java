package org.pointsman.dispatcher.state;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pointsman.station.model.Connection;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Timing;
import org.pointsman.station.model.Train;
import org.pointsman.station.route.Routes;

/** A scenario's station in the form that the engines work on. It does not change once it is built. */
public final class CompiledStation {
    /** Trades memory (8 MB here) against working out a headway again each time that it is needed. */
    private static final int MAX_STORED_HEADWAYS = 2_000_000;

    /** How long a segment stays barred to other services after a hold. */
    final int buffer;

    private final Scenario scenario;
    private final Routes routes;
    private final boolean queues;
    private final List<TimedItinerary> timedItineraries = new ArrayList<>();
    private final Map<List<Segment>, StandingSegments> stands = new HashMap<>();
    /** By itinerary: its timed itinerary, and those of the categories that have their own timing. */
    private final List<TimedItinerary> usual = new ArrayList<>();

    private final List<Map<String, TimedItinerary>> byCategory = new ArrayList<>();
    private final List<TimedItinerary> placings = new ArrayList<>();
    private final StandingSegments nowhere;
    private final int[] exitHeadways;
    private final int[][] headways;
    private final Map<String, Integer> ranks = new HashMap<>();
    private final Map<String, List<Train>> formedFrom = new HashMap<>();

    /** By train id: the numbers of its connections in the timetable. */
    private final Map<String, IntArrayList> connections = new HashMap<>();

    private @Nullable Bottlenecks bottlenecks;

    public CompiledStation(Scenario scenario) {
        this(scenario, true);
    }

    /** Without {@code queues}, trains may pass one another at a portal, as they would if their entry times were changed. */
    public CompiledStation(Scenario scenario, boolean queues) {
this(scenario, queues, new Routes(scenario));
}

/** For a later scenario. The route graphs are shared if they still hold. */
public CompiledStation next(Scenario later) {
return new CompiledStation(later, queues, routes.holdFor(later) ? routes : new Routes(later));
}

private CompiledStation(Scenario scenario, boolean queues, Routes routes) {
        this.queues = queues;
        this.scenario = scenario;
        buffer = scenario.buffer();
        this.routes = routes;
        HorizonGuard.check(scenario, routes);
        indexTrains();
        nowhere = stand(List.of());
        for (Itinerary itinerary : scenario.station().itineraries()) {
            Map<String, TimedItinerary> timings = new HashMap<>();
            new TreeMap<>(itinerary.categories())
                    .forEach((category, timing) -> timings.put(category, timed(itinerary, timing)));
            usual.add(timed(itinerary, itinerary.timing()));
            byCategory.add(timings);
        }
        for (Platform platform : scenario.station().platforms()) {
            int[] none = {};
            StandingSegments stand = stand(platform.segments());
            timedItineraries.add(
                    new TimedItinerary(timedItineraries.size(), null, none, none, none, stand, 0, bits(none, stand)));
            placings.add(timedItineraries.get(timedItineraries.size() - 1));
        }
        exitHeadways = scenario.station().portals().stream()
                .mapToInt(this::exitHeadway)
                .toArray();
        headways = new int[timedItineraries.size()][0];
        int rows = MAX_STORED_HEADWAYS / Math.max(1, timedItineraries.size());
        for (Portal portal : scenario.station().portals()) {
            List<TimedItinerary> entering = timedItineraries(
                    itinerary -> portal.entry() && itinerary.from().equals(portal.flag()));
            for (TimedItinerary first : entering.subList(0, Math.min(rows, entering.size()))) {
                rows--;
                headways[first.id()] = new int[timedItineraries.size()];
                entering.forEach(second -> headways[first.id()][second.id()] = gap(first, second));
            }
        }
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

    private TimedItinerary timed(Itinerary itinerary, Timing timing) {
        IntArrayList running = new IntArrayList();
        IntArrayList releases = new IntArrayList();
        IntArrayList crossed = new IntArrayList();
        List<Segment> segments = itinerary.segments();
        for (int position = 0; position < timing.releases().size(); position++) {
            int release = timing.releases().get(position);
            (release == 0 ? crossed : running).add(segments.get(position).index());
            if (release > 0) {
                releases.add(release);
            }
        }
        StandingSegments stand = stand(segments.subList(timing.releases().size(), segments.size()));
        timedItineraries.add(new TimedItinerary(
                timedItineraries.size(),
                itinerary,
                running.toIntArray(),
                releases.toIntArray(),
                crossed.toIntArray(),
                stand,
                timing.runTime(),
                bits(running.toIntArray(), stand)));
        return timedItineraries.get(timedItineraries.size() - 1);
    }

    private long[] bits(int[] running, StandingSegments stand) {
        long[] bits = new long[segmentCount() / Long.SIZE + 1];
        for (int[] segments : List.of(running, stand.segments())) {
            for (int segment : segments) {
                bits[segment / Long.SIZE] |= 1L << segment;
            }
        }
        return bits;
    }

    private StandingSegments stand(List<Segment> segments) {
        List<Segment> sorted = segments.stream()
                .sorted(Comparator.comparingInt(Segment::index))
                .toList();
        int id = stands.size();
        return stands.computeIfAbsent(
                sorted,
                key -> new StandingSegments(
                        id, key.stream().mapToInt(Segment::index).toArray()));
    }

    private List<TimedItinerary> timedItineraries(Predicate<Itinerary> wanted) {
        return timedItineraries.stream()
                .filter(timed -> timed.itinerary() != null && wanted.test(timed.itinerary()))
                .toList();
    }

    private int exitHeadway(Portal portal) {
        List<TimedItinerary> last = timedItineraries(itinerary -> itinerary.to().equals(portal.flag()));
        for (int segment : last.isEmpty() ? new int[0] : last.get(0).stand().segments()) {
            if (last.stream()
                    .allMatch(timed -> Arrays.binarySearch(timed.stand().segments(), segment) >= 0)) {
                return last.stream().mapToInt(TimedItinerary::runTime).min().orElseThrow() + buffer;
            }
        }
        return 0;
    }

    private int gap(TimedItinerary first, TimedItinerary second) {
        int gap = 0;
        for (int segment : second.running()) {
            gap = Math.max(gap, first.leastHold(segment));
        }
        for (int segment : second.stand().segments()) {
            gap = Math.max(gap, first.leastHold(segment));
        }
        return gap == 0 ? 0 : gap + buffer;
    }

    public Scenario scenario() {
        return scenario;
    }

    public synchronized Bottlenecks bottlenecks() {
        if (bottlenecks == null) {
            bottlenecks = new Bottlenecks(segmentCount(), timedItineraries, standCount());
        }
        return bottlenecks;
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
        return timedItineraries.size();
    }

    public int standCount() {
        return stands.size();
    }

    StandingSegments nowhere() {
        return nowhere;
    }

    TimedItinerary timed(Itinerary itinerary, Train train) {
        return byCategory.get(itinerary.index()).getOrDefault(train.category(), usual.get(itinerary.index()));
    }

    TimedItinerary placing(Platform platform) {
        return placing(platform.index());
    }

    TimedItinerary placing(int platform) {
        return placings.get(platform);
    }

    /** The least time between the ends of two trains that leave by a portal. */
    int exitHeadway(int portal) {
        return exitHeadways[portal];
    }

    /** The least time between the starts of two trains that enter, in this order, through one portal. */
    int entryHeadway(TimedItinerary first, TimedItinerary second) {
        int[] stored = headways[first.id()];
        return stored.length == 0 ? gap(first, second) : stored[second.id()];
    }
}
