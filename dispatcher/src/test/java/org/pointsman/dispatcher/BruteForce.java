package org.pointsman.dispatcher;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Connection;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Timing;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/**
 * The best value by exhaustion, sharing nothing with the engines: every choice of routes, and for every clash both orders.
 * It knows outages and reported delays, but no past. It also tries every set of cancelled trains, and both keeps and
 * breaks every connection that has a penalty.
 */
public final class BruteForce {
    public static final long NO_PLAN = Long.MAX_VALUE;

    /** The start of a move plus an offset; move 0 is fixed at time 0. */
    private record Instant(int move, long offset) {}

    /** A null train is an outage; a mere crossing clashes only with those. */
    private record Hold(Train train, Segment segment, Instant from, Instant until, boolean crossing) {}

    private record Route(Train train, Platform platform, List<Itinerary> itineraries, int stop) {}

    private static final Instant ALWAYS = new Instant(0, Times.BEGINNING);
    private static final Instant NEVER = new Instant(0, Times.NEVER);

    private final Scenario scenario;
    private final Objective objective;
    private final List<Route> chosen = new ArrayList<>();
    private final List<Instant[]> orders = new ArrayList<>();
    private final List<Hold> holds = new ArrayList<>();
    private final Map<String, Integer> firstMoves = new HashMap<>();
    private final Map<String, Instant> ends = new HashMap<>();
    private int moves;
    private long penalties;

    /** The holds of stock that stands at its platform: one for each train that it forms. */
    private final Set<Hold> parked = new HashSet<>();

    private long best = NO_PLAN;

    private BruteForce(Scenario scenario, Objective objective) {
        this.scenario = scenario;
        this.objective = objective;
    }

    public static long best(Scenario scenario, Objective objective) {
        if (objective == Objective.COST) {
            return bestWithCancellations(scenario);
        }
        BruteForce search = new BruteForce(scenario, objective);
        search.choose();
        return search.best;
    }

    /** Every choice of trains to cancel, in which those of one stock are alike. */
    private static long bestWithCancellations(Scenario scenario) {
        List<Train> trains = scenario.trains();
        long best = NO_PLAN;
        for (int choice = 0; choice < 1 << trains.size(); choice++) {
            int bits = choice;
            Map<Boolean, List<Train>> cancelled = trains.stream()
                    .collect(Collectors.partitioningBy(train -> (bits >> trains.indexOf(train) & 1) == 1));
            Set<String> gone = cancelled.get(true).stream().map(Train::id).collect(Collectors.toSet());
            if (cancelled.get(true).stream()
                            .allMatch(train -> scenario.timetable().cancelCost(train) != null)
                    && trains.stream().allMatch(train -> train.stock().stream()
                            .allMatch(stock -> gone.contains(stock) == gone.contains(train.id())))) {
                long paid = cancelled.get(true).stream()
                        .mapToLong(scenario.timetable()::cancelCost)
                        .sum();
                BruteForce search = new BruteForce(
                        scenario.with(scenario.timetable().withTrains(cancelled.get(false))), Objective.COST);
                search.best = best == NO_PLAN ? best : best - paid;
                search.choose();
                best = search.best == NO_PLAN ? best : Math.min(best, search.best + paid);
            }
        }
        return best;
    }

    private void choose() {
        if (chosen.size() == scenario.trains().size()) {
            if (chosen.stream().allMatch(route -> route.train.stock().stream()
                    .allMatch(stock -> route(stock).platform.equals(route.platform)))) {
                model();
                connect(0);
            }
            return;
        }
        Train train = scenario.trains().get(chosen.size());
        for (Platform platform :
                train.type() == TrainType.TRANSIT ? Collections.<Platform>singletonList(null) : train.platforms()) {
            walk(
                    train,
                    platform,
                    train.entry() == null
                            ? platform.flags()
                            : List.of(train.entry().flag()),
                    List.of(),
                    -1);
        }
    }

    private void walk(Train train, Platform platform, List<Flag> here, List<Itinerary> path, int stop) {
        for (Itinerary next : scenario.station().itineraries()) {
            if (!here.contains(next.from())
                    || path.contains(next)
                    || (next.maxLength() != null && (train.length() == null || train.length() > next.maxLength()))) {
                continue;
            }
            List<Itinerary> longer =
                    Stream.concat(path.stream(), Stream.of(next)).toList();
            boolean mustStop = stop < 0 && train.entry() != null && platform != null;
            boolean stops = mustStop && platform.flags().contains(next.to());
            if (stops
                    && scenario.station().isDivided(platform)
                    && !next.standing(train.category()).containsAll(platform.segments())) {
                continue;
            }
            List<Segment> crossed = longer.stream()
                    .flatMap(itinerary -> itinerary.segments().stream())
                    .toList();
            boolean through = platform != null
                    || train.platforms().isEmpty()
                    || train.platforms().stream().anyMatch(track -> crossed.containsAll(track.segments()));
            if (train.exit() == null
                    ? stops
                    : !mustStop && through && next.to().equals(train.exit().flag())) {
                chosen.add(new Route(train, platform, longer, stops ? path.size() : stop));
                choose();
                chosen.remove(chosen.size() - 1);
            } else {
                walk(
                        train,
                        platform,
                        stops ? platform.flags() : List.of(next.to()),
                        longer,
                        stops ? path.size() : stop);
            }
        }
    }

    private Route route(String id) {
        return chosen.stream()
                .filter(other -> other.train.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private void model() {
        orders.clear();
        holds.clear();
        parked.clear();
        moves = 1;
        for (Route route : chosen) {
            firstMoves.put(route.train.id(), moves);
            moves += route.itineraries.size();
        }
        chosen.forEach(this::model);
        Map<Portal, Train> ahead = new HashMap<>();
        for (Train train : scenario.trains().stream()
                .sorted(Comparator.comparingInt(scenario.restrictions()::due))
                .toList()) {
            Train before = train.entry() == null ? null : ahead.put(train.entry(), train);
            if (before != null) {
                order(start(before), start(train));
            }
            train.stock().forEach(stock -> order(ends.get(stock), start(train)));
        }
        List<Route> byDeparture = chosen.stream()
                .sorted(Comparator.comparingInt(route -> route.train.earliest()))
                .toList();
        for (int later = 0; later < byDeparture.size(); later++) {
            Route second = byDeparture.get(later);
            for (Route first : byDeparture.subList(0, later)) {
                if (!Collections.disjoint(first.train.stock(), second.train.stock())
                        && first.itineraries
                                .get(0)
                                .from()
                                .equals(second.itineraries.get(0).from())) {
                    order(start(first.train), start(second.train));
                }
            }
        }
        for (Restrictions.Outage outage : scenario.restrictions().outages()) {
            outage.segments()
                    .forEach(segment -> holds.add(new Hold(
                            null, segment, new Instant(0, outage.from()), new Instant(0, outage.until()), false)));
        }
    }

    private void connect(int number) {
        List<Connection> connections = scenario.timetable().connections();
        if (number == connections.size()) {
            branch();
            return;
        }
        Connection connection = connections.get(number);
        Instant arrival = arrival(route(connection.from()));
        Route onward = route(connection.to());
        order(
                new Instant(arrival.move, arrival.offset + connection.minTime()),
                new Instant(firstMoves.get(connection.to()) + onward.stop + 1, 0));
        connect(number + 1);
        orders.remove(orders.size() - 1);
        if (connection.penalty() != null) {
            penalties += connection.penalty();
            connect(number + 1);
            penalties -= connection.penalty();
        }
    }

    private Instant arrival(Route route) {
        return new Instant(
                firstMoves.get(route.train.id()) + route.stop,
                route.itineraries.get(route.stop).timing(route.train.category()).runTime());
    }

    private List<Train> formedFrom(Train stock) {
        return scenario.trains().stream()
                .filter(other -> other.stock().contains(stock.id()))
                .toList();
    }

    private Instant start(Train train) {
        return new Instant(firstMoves.get(train.id()), 0);
    }

    private void model(Route route) {
        Train train = route.train;
        int move = firstMoves.get(train.id());
        order(new Instant(0, scenario.restrictions().due(train)), start(train));
        if (train.standsFromStart() || (train.fromYard() && train.minDwell() > 0)) {
            Instant since = train.fromYard() ? new Instant(move, -train.minDwell()) : ALWAYS;
            route.platform
                    .segments()
                    .forEach(segment -> holds.add(new Hold(train, segment, since, start(train), false)));
        }
        for (int index = 0; index < route.itineraries.size(); index++, move++) {
            Itinerary itinerary = route.itineraries.get(index);
            Timing timing = itinerary.timing(train.category());
            Instant ready = new Instant(move, timing.runTime() + (index == route.stop ? train.minDwell() : 0));
            List<Train> formed = List.of();
            Instant leaves = new Instant(move + 1, scenario.station().overlapTime());
            if (index == route.itineraries.size() - 1) {
                ends.put(train.id(), ready);
                leaves = train.stays() ? NEVER : ready;
                formed = formedFrom(train);
            } else {
                order(ready, new Instant(move + 1, 0));
                if (index == route.stop && train.departure() != null) {
                    order(new Instant(0, train.departure()), new Instant(move + 1, 0));
                }
            }
            for (int place = 0; place < itinerary.segments().size(); place++) {
                int release =
                        place < timing.releases().size() ? timing.releases().get(place) : -1;
                Instant until = release < 0 ? leaves : new Instant(move, Math.max(1, release));
                if (release >= 0 || formed.isEmpty()) {
                    holds.add(new Hold(
                            train, itinerary.segments().get(place), new Instant(move, 0), until, release == 0));
                }
                for (Train onward : release < 0 ? formed : List.<Train>of()) {
                    holds.add(new Hold(
                            train, itinerary.segments().get(place), new Instant(move, 0), start(onward), false));
                    parked.add(holds.get(holds.size() - 1));
                }
            }
        }
    }

    private void order(Instant first, Instant second) {
        orders.add(new Instant[] {first, second});
    }

    private void branch() {
        long[] times = earliestTimes();
        if (times == null || value(times) >= best) {
            return;
        }
        for (Hold a : holds) {
            for (Hold b : holds) {
                if (clash(a, b, times)) {
                    for (Hold[] pair : new Hold[][] {{a, b}, {b, a}}) {
                        Instant until = until(pair[0], pair[1]);
                        order(new Instant(until.move, until.offset + margin(a, b)), pair[1].from);
                        branch();
                        orders.remove(orders.size() - 1);
                    }
                    return;
                }
            }
        }
        best = value(times);
    }

    private int margin(Hold a, Hold b) {
        boolean exempt = a.train == null
                || b.train == null
                || scenario.timetable().stockGroups().stream()
                        .anyMatch(group -> group.contains(a.train) && group.contains(b.train));
        return exempt ? 0 : scenario.buffer();
    }

    /** Parked stock hinders the trains that it forms, and those that join it, only until it has arrived. */
    private Instant until(Hold hold, Hold other) {
        boolean coupled = parked.contains(hold)
                && other.train != null
                && formedFrom(hold.train).stream()
                        .anyMatch(formed ->
                                formed.equals(other.train) || formed.stock().contains(other.train.id()));
        return coupled ? arrival(route(hold.train.id())) : hold.until;
    }

    private boolean clash(Hold a, Hold b, long[] times) {
        return a.segment.equals(b.segment)
                && a.train != null
                && (b.train == null ? !a.from.equals(ALWAYS) : !a.crossing && !b.crossing && !a.train.equals(b.train))
                && at(a.from, times) < at(until(b, a), times) + margin(a, b)
                && at(b.from, times) < at(until(a, b), times) + margin(a, b);
    }

    /** Null if the orders contradict one another. */
    private long[] earliestTimes() {
        long[] times = new long[moves];
        for (int round = 0; round <= moves; round++) {
            boolean changed = false;
            for (Instant[] order : orders) {
                long lack = at(order[0], times) - at(order[1], times);
                if (lack > 0 && (order[1].move == 0 || at(order[0], times) >= Times.NEVER)) {
                    return null;
                }
                times[order[1].move] += Math.max(0, lack);
                changed |= lack > 0;
            }
            if (!changed) {
                return times;
            }
        }
        return null;
    }

    private static long at(Instant instant, long[] times) {
        return times[instant.move] + instant.offset;
    }

    private long value(long[] times) {
        long value = objective == Objective.COST ? penalties : 0;
        for (Route route : chosen) {
            long end = at(ends.get(route.train.id()), times);
            int rate = scenario.timetable().lateArrivalRate(route.train);
            long late = rate == 0 ? 0 : rate * Math.max(0, at(arrival(route), times) - route.train.arrival());
            value = objective == Objective.MAKESPAN
                    ? Math.max(value, end)
                    : value
                            + route.train.weight() * (end - route.train.earliest())
                            + scenario.timetable().penalty(route.train, route.platform)
                            + late;
        }
        return value;
    }
}
