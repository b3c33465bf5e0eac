package org.pointsman.feeds.gtfs;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pointsman.common.sheets.CellTime;

/**
 * Works out the trains that the day's calls make. Trips that arrive together are one arrival, and trips that leave
 * together one departure. Stock passes from an arrival to a departure with a trip that runs on, then by linked trips,
 * and then by blocks. An arrival and a departure that share a trip and nothing else are a stop. Any others are
 * destinations and origins, which gives turnrounds, splits and joins.
 */
final class TrainFormation {
    private final List<StationCall> calls;
    private final Blocks blocks;
    private final Map<String, List<StationCall>> arrivalsOfTrip;

    /** For each call, the calls with which it arrives coupled, itself included; and the same for leaving. */
    private final Map<StationCall, List<StationCall>> arrivesWith;

    private final Map<StationCall, List<StationCall>> leavesWith;
    private final Map<List<StationCall>, Set<List<StationCall>>> stockOf = new HashMap<>();
    private final Map<List<StationCall>, Set<List<StationCall>>> formedFrom = new HashMap<>();

    /** The routes in which blocks chain trips, so that the end of a block means the yard. */
    private final Set<String> routesWithBlocks;

    private TrainFormation(List<StationCall> calls, Blocks blocks) {
        this.calls = calls;
        this.blocks = blocks;
        arrivalsOfTrip = calls.stream()
                .filter(StationCall::arrives)
                .collect(Collectors.groupingBy(call -> call.trip().info().id()));
        arrivesWith = coupled(StationCall::arrives, call -> run(call, call.previous(), call.atArrival()));
        leavesWith = coupled(StationCall::leaves, call -> run(call, call.atDeparture(), call.next()));
        routesWithBlocks = calls.stream()
                .map(StationCall::trip)
                .filter(blocks::isShared)
                .map(trip -> trip.info().route().id())
                .collect(Collectors.toSet());
    }

    /** Takes the calls in order of time, and returns the trains in that order. */
    static List<FeedTrain> of(List<StationCall> calls, Transfers transfers, Blocks blocks) {
        TrainFormation formation = new TrainFormation(calls, blocks);
        formation.link(transfers);
        return formation.trains();
    }

    /**
     * Two railway trips that leave one stop together and reach the next together are one train. Metro trains that do so
     * run side by side, for a change across the platform.
     */
    private static List<Object> run(StationCall call, Trip.StopTime from, Trip.StopTime to) {
        boolean exact = !from.estimated()
                && !to.estimated()
                && call.trip().headway() == 0
                && call.trip().info().mode() == TransitMode.RAIL;
        return exact ? List.of(from.stop().id(), from.departure(), to.stop().id(), to.arrival()) : List.of(call);
    }

    private Map<StationCall, List<StationCall>> coupled(
            Predicate<StationCall> moves, Function<StationCall, List<Object>> run) {
        Map<StationCall, List<StationCall>> groups = new HashMap<>();
        calls.stream()
                .filter(moves)
                .collect(Collectors.groupingBy(run))
                .values()
                .forEach(group -> group.forEach(call -> groups.put(call, group)));
        return groups;
    }

    private void link(Transfers transfers) {
        Set<StationCall> linked = new HashSet<>();
        for (StationCall call : calls) {
            if (call.arrives() && call.leaves()) {
                pass(call, call);
            }
            for (String trip : call.leaves() ? transfers.linkedTo(call.trip().info()) : Set.<String>of()) {
                // Two trips that both run on are linked somewhere else.
                arrivalBefore(trip, call)
                        .filter(stock -> !stock.leaves() || !call.arrives())
                        .ifPresent(stock -> {
                            pass(stock, call);
                            linked.addAll(List.of(stock, call));
                        });
            }
        }
        for (StationCall call : calls) {
            if (!call.arrives() && !linked.contains(call)) {
                blocks.before(call.trip())
                        .flatMap(trip -> arrivalBefore(trip, call))
                        .filter(stock -> !stock.leaves()
                                && !linked.contains(stock)
                                && stock.trip().date().equals(call.trip().date())
                                && stock.trip().info().mode()
                                        == call.trip().info().mode())
                        .ifPresent(stock -> pass(stock, call));
            }
        }
    }

    /** The trip's last arrival before a departure, which may be that of the service day before. */
    private Optional<StationCall> arrivalBefore(String trip, StationCall leaving) {
        return arrivalsOfTrip.getOrDefault(trip, List.of()).stream()
                .filter(call -> call.arrival() <= leaving.departure() && !call.equals(leaving))
                .filter(call -> call.trip().date().equals(leaving.trip().date())
                        || leaving.departure() - call.arrival() < CellTime.DAY / 2)
                .max(Comparator.comparingInt(StationCall::arrival));
    }

    private void pass(StationCall from, StationCall to) {
        List<StationCall> arrival = requireNonNull(arrivesWith.get(from));
        List<StationCall> departure = requireNonNull(leavesWith.get(to));
        stockOf.computeIfAbsent(departure, group -> new LinkedHashSet<>()).add(arrival);
        formedFrom.computeIfAbsent(arrival, group -> new LinkedHashSet<>()).add(departure);
    }

    private List<FeedTrain> trains() {
        Map<String, FeedTrain> trains = new LinkedHashMap<>();
        for (StationCall call : calls) {
            List<StationCall> arrival = arrivesWith.getOrDefault(call, List.of());
            List<StationCall> departure = leavesWith.getOrDefault(call, List.of());
            if (!arrival.isEmpty() && !runsThrough(arrival)) {
                trains.put(
                        arrivalId(arrival),
                        new FeedTrain(
                                arrivalId(arrival),
                                arrival,
                                List.of(),
                                List.of(),
                                formedFrom.containsKey(arrival) || hasBlock(arrival)));
            }
            if (!departure.isEmpty()) {
                List<List<StationCall>> stock = List.copyOf(stockOf.getOrDefault(departure, Set.of()));
                String id = departure.stream()
                        .filter(StationCall::arrives)
                        .findFirst()
                        .orElse(departure.get(0))
                        .id();
                trains.put(
                        id,
                        stock.size() == 1 && runsThrough(stock.get(0))
                                ? new FeedTrain(id, stock.get(0), departure, List.of(), true)
                                : new FeedTrain(
                                        id,
                                        List.of(),
                                        departure,
                                        stock.stream()
                                                .map(TrainFormation::arrivalId)
                                                .toList(),
                                        !stock.isEmpty() || hasBlock(departure)));
            }
        }
        // A trip may leave in the second in which its stock arrives.
        return trains.values().stream()
                .sorted(Comparator.comparingInt(FeedTrain::time)
                        .thenComparing(train -> train.arriving().isEmpty())
                        .thenComparing(FeedTrain::id))
                .toList();
    }

    private boolean runsThrough(List<StationCall> arrival) {
        Set<List<StationCall>> departures = formedFrom.getOrDefault(arrival, Set.of());
        return departures.size() == 1
                && arrival.stream().anyMatch(StationCall::leaves)
                && requireNonNull(stockOf.get(departures.iterator().next())).size() == 1;
    }

    /** A trip that runs on keeps its id for its departure. */
    private static String arrivalId(List<StationCall> arrival) {
        return arrival.stream()
                .filter(call -> !call.leaves())
                .findFirst()
                .map(StationCall::id)
                .orElse(arrival.get(0).id() + ServiceDay.ARRIVAL_SUFFIX);
    }

    private boolean hasBlock(List<StationCall> group) {
        return group.stream()
                .map(call -> call.trip().info())
                .anyMatch(trip -> !trip.block().isEmpty()
                        && routesWithBlocks.contains(trip.route().id()));
    }
}
