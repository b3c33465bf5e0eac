package org.pointsman.dispatcher;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pointsman.common.time.Times;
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
 * It knows outages, but no past.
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
    private long best = NO_PLAN;

    private BruteForce(Scenario scenario, Objective objective) {
        this.scenario = scenario;
        this.objective = objective;
    }

    public static long best(Scenario scenario, Objective objective) {
        BruteForce search = new BruteForce(scenario, objective);
        search.choose();
        return search.best;
    }

    private void choose() {
        if (chosen.size() == scenario.trains().size()) {
            if (chosen.stream()
                    .allMatch(route ->
                            (route.train.isFormed() ? route.train.stock().get(0) : null) == null
                                    || stock(route).platform.equals(route.platform))) {
                model();
                branch();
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
            if (!here.contains(next.from()) || path.contains(next)) {
                continue;
            }
            List<Itinerary> longer =
                    Stream.concat(path.stream(), Stream.of(next)).toList();
            boolean mustStop = stop < 0 && train.entry() != null && platform != null;
            boolean stops = mustStop && platform.flags().contains(next.to());
            if (train.exit() == null
                    ? stops
                    : !mustStop && next.to().equals(train.exit().flag())) {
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

    private Route stock(Route route) {
        return chosen.stream()
                .filter(other -> other.train
                        .id()
                        .equals((route.train.isFormed() ? route.train.stock().get(0) : null)))
                .findFirst()
                .orElseThrow();
    }

    private void model() {
        orders.clear();
        holds.clear();
        moves = 1;
        for (Route route : chosen) {
            firstMoves.put(route.train.id(), moves);
            moves += route.itineraries.size();
        }
        chosen.forEach(this::model);
        Map<Portal, Train> ahead = new HashMap<>();
        for (Train train : scenario.trains().stream()
                .sorted(Comparator.comparingInt(Train::earliest))
                .toList()) {
            Train before = train.entry() == null ? null : ahead.put(train.entry(), train);
            if (before != null) {
                order(start(before), start(train));
            } else if ((train.isFormed() ? train.stock().get(0) : null) != null) {
                order(ends.get((train.isFormed() ? train.stock().get(0) : null)), start(train));
            }
        }
        for (Restrictions.Outage outage : scenario.restrictions().outages()) {
            outage.segments()
                    .forEach(segment -> holds.add(new Hold(
                            null, segment, new Instant(0, outage.from()), new Instant(0, outage.until()), false)));
        }
    }

    private Instant start(Train train) {
        return new Instant(firstMoves.get(train.id()), 0);
    }

    private void model(Route route) {
        Train train = route.train;
        int move = firstMoves.get(train.id());
        order(new Instant(0, train.earliest()), start(train));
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
            Instant leaves = new Instant(move + 1, scenario.station().overlapTime());
            if (index == route.itineraries.size() - 1) {
                ends.put(train.id(), ready);
                leaves = scenario.trains().stream()
                        .filter(other -> train.id()
                                .equals((other.isFormed() ? other.stock().get(0) : null)))
                        .map(this::start)
                        .findFirst()
                        .orElse(train.stays() ? NEVER : ready);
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
                holds.add(new Hold(train, itinerary.segments().get(place), new Instant(move, 0), until, release == 0));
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
                        order(new Instant(pair[0].until.move, pair[0].until.offset + margin(a, b)), pair[1].from);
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
                || a.train.id().equals((b.train.isFormed() ? b.train.stock().get(0) : null))
                || b.train.id().equals((a.train.isFormed() ? a.train.stock().get(0) : null));
        return exempt ? 0 : scenario.buffer();
    }

    private boolean clash(Hold a, Hold b, long[] times) {
        return a.segment.equals(b.segment)
                && a.train != null
                && (b.train == null ? !a.from.equals(ALWAYS) : !a.crossing && !b.crossing && !a.train.equals(b.train))
                && at(a.from, times) < at(b.until, times) + margin(a, b)
                && at(b.from, times) < at(a.until, times) + margin(a, b);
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
        long value = 0;
        for (Route route : chosen) {
            long end = at(ends.get(route.train.id()), times);
            value = objective == Objective.MAKESPAN
                    ? Math.max(value, end)
                    : value
                            + route.train.weight() * (end - route.train.earliest())
                            + scenario.timetable().penalty(route.train, route.platform);
        }
        return value;
    }
}
