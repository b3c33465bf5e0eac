package org.pointsman.station.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pointsman.station.files.Disruption;
import org.pointsman.station.files.StationReader;
import org.pointsman.station.files.TimetableReader;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.TrainStatus;

/**
 * Seeded scenarios that mix the rules of real operations: lengths, sections, splits, joins, connections, late arrivals,
 * cancelling, pinned transits, reported delays and buffers. Every train has a route, but they may have no plan together.
 */
public final class RandomOperations {
    private static final String STATION =
            """
            {'overlapTime': %d,
             'segments': [{'id': 'wi'}, {'id': 'wo'}, {'id': 'w'}, {'id': 'a'}, {'id': 'b'}, {'id': 'p'}, {'id': 'e'}, {'id': 'eo'}],
             'flags': [{'id': 'W+'}, {'id': 'W-'}, {'id': 'E+'}, {'id': 'E-'}, {'id': 'home'}, {'id': '1W'}, {'id': '1E'}, {'id': 'aE'}, {'id': 'bW'}, {'id': '2W'}, {'id': '2E'}],
             'portals': [{'id': 'W+', 'kind': 'entry', 'flag': 'W+'}, {'id': 'W-', 'kind': 'exit', 'flag': 'W-'}, {'id': 'E+', 'kind': 'entry', 'flag': 'E+'}, {'id': 'E-', 'kind': 'exit', 'flag': 'E-'}],
             'platforms': [{'id': '1', 'segments': ['a', 'b'], 'flags': ['1W', '1E'], 'length': 400},
              {'id': '1a', 'partOf': '1', 'segments': ['a'], 'flags': ['1W', 'aE'], 'length': 200},
              {'id': '1b', 'partOf': '1', 'segments': ['b'], 'flags': ['bW', '1E'], 'length': 200},
              {'id': '2', 'segments': ['p'], 'flags': ['2W', '2E'], 'length': 300}],
             'itineraries': [%s]}
            """;

    private final Dice dice;
    private final List<String> trains = new ArrayList<>();
    private final List<String> feeders = new ArrayList<>();
    private final List<String> onward = new ArrayList<>();
    private final List<String> itineraries = new ArrayList<>();
    private boolean anyStands;
    private int clock;

    private RandomOperations(long seed) {
        dice = new Dice(seed);
    }

    public static Scenario of(long seed, int trains) {
        RandomOperations random = new RandomOperations(seed);
        Station station = StationReader.read(Halt.json(random.station()), Halt.NO_WARNINGS);
        Scenario scenario = new Scenario(
                station, TimetableReader.read(Halt.json(random.timetable(trains)), station, Halt.NO_WARNINGS));
        Disruption.Builder delay = Disruption.builder("");
        if (random.dice.oneIn(3)) {
            delay.report(random.dice.pick(scenario.trains()).id(), TrainStatus.delayed(random.dice.between(1, 12)));
        }
        return delay.build()
                .applyTo(scenario.withBuffer(random.dice.oneIn(4) ? random.dice.between(1, 6) : 0), Halt.NO_WARNINGS);
    }

    private String station() {
        boolean home = dice.oneIn(2);
        String from = home ? "home" : "W+";
        if (home) {
            itinerary("W+", "home", 1, false, "wi");
        }
        itinerary(from, "1E", 2, false, "w", "a", "b");
        if (dice.oneIn(2)) {
            itinerary(from, "aE", 1, true, "w", "a");
        } else {
            itinerary(from, "1E", 1, true, "w", "a", "b");
        }
        itinerary(from, "2E", 1, false, "w", "p");
        itinerary("E+", "1W", 2, false, "e", "b", "a");
        itinerary("E+", "bW", 1, true, "e", "b");
        itinerary("E+", "2W", 1, false, "e", "p");
        itinerary("1E", "E-", 1, false, "e", "eo");
        itinerary("aE", "E-", 1, false, "b", "e", "eo");
        itinerary("2E", "E-", 1, false, "e", "eo");
        itinerary("1W", "W-", 1, false, "w", "wo");
        itinerary("bW", "W-", 1, false, "a", "w", "wo");
        itinerary("2W", "W-", 1, false, "w", "wo");
        return STATION.formatted(dice.pick(List.of(0, 0, 1, 3)), String.join(",\n", itineraries));
    }

    private void itinerary(String from, String to, int standing, boolean limited, String... segments) {
        int runTime = dice.between(1, 6);
        List<Integer> releases = Stream.generate(() -> dice.between(0, runTime))
                .limit(segments.length - standing)
                .sorted()
                .toList();
        itineraries.add("{'id': 'i%d', 'from': '%s', 'to': '%s', 'segments': %s, 'runTime': %d, 'releases': %s%s}"
                .formatted(
                        itineraries.size(),
                        from,
                        to,
                        Dice.quoted(List.of(segments)),
                        runTime,
                        releases,
                        limited ? ", 'maxLength': 200" : ""));
    }

    private String timetable(int count) {
        while (trains.size() < count) {
            addService(count - trains.size());
        }
        List<String> connections = new ArrayList<>();
        for (int left = dice.between(0, 1 + count / 4); left > 0 && !feeders.isEmpty() && !onward.isEmpty(); left--) {
            String from = dice.pick(feeders);
            int near = Integer.parseInt(from.substring(1));
            List<String> others = onward.stream()
                    .filter(id -> !id.equals(from) && Math.abs(Integer.parseInt(id.substring(1)) - near) < 4)
                    .toList();
            if (!others.isEmpty()) {
                connections.add("{'from': '%s', 'to': '%s', 'minTime': %d%s}"
                        .formatted(
                                from,
                                dice.pick(others),
                                dice.between(0, 9),
                                dice.oneIn(2) ? "" : ", 'penalty': " + dice.between(0, 12)));
            }
        }
        return "{'platformChangePenalty': %d, 'lateArrivalWeight': %d%s, 'trains': [%s], 'connections': [%s]}"
                .formatted(
                        dice.pick(List.of(0, 3, 30)),
                        dice.between(0, 2),
                        dice.oneIn(4) ? ", 'cancelPenalty': " + dice.between(8, 40) : "",
                        String.join(",\n", trains),
                        String.join(", ", connections));
    }

    private void addService(int left) {
        int kind = dice.between(0, 9);
        if (kind < 5 && left >= 3) {
            int inbound = kind < 2 ? 1 : 2;
            int outbound = kind < 2 || (kind == 4 && left >= 4) ? 2 : 1;
            List<String> stock =
                    Stream.generate(this::destination).limit(inbound).toList();
            for (int portion = 0; portion < outbound; portion++) {
                origin(", 'formedBy': " + Dice.quoted(portion > 0 && dice.oneIn(2) ? stock.subList(0, 1) : stock)
                        + length());
            }
        } else if (kind == 5 && left >= 2) {
            origin(", 'formedBy': '" + destination() + "'" + length());
        } else if (kind == 6) {
            boolean eastward = dice.oneIn(2);
            add(
                    "transit",
                    ", 'entry': '%s+', 'exit': '%s-', 'entryTime': %d"
                                    .formatted(eastward ? "W" : "E", eastward ? "E" : "W", tick())
                            + (dice.oneIn(3) ? "" : ", 'platforms': ['" + dice.pick(List.of("1", "2")) + "']")
                            + length());
        } else if (kind == 7) {
            boolean stands = !anyStands && dice.oneIn(2);
            anyStands |= stands;
            origin(
                    stands
                            ? ", 'platforms': ['2']"
                            : ", 'fromYard': true, 'minDwell': " + dice.between(0, 4) + length());
        } else {
            String id = add(
                    "stop",
                    entering() + ", 'exit': '" + dice.pick(List.of("W", "E")) + "-', 'arrival': "
                            + (clock + dice.between(2, 9))
                            + (dice.oneIn(2) ? "" : ", 'departure': " + (clock + dice.between(4, 16))));
            feeders.add(id);
            onward.add(id);
        }
    }

    private String destination() {
        String id = add("destination", entering());
        feeders.add(id);
        return id;
    }

    private void origin(String fields) {
        onward.add(add(
                "origin",
                ", 'exit': '" + dice.pick(List.of("W", "E")) + "-', 'departure': " + (clock + dice.between(0, 15))
                        + fields));
    }

    private String entering() {
        return ", 'entry': '" + dice.pick(List.of("W", "E")) + "+', 'entryTime': " + tick() + ", 'minDwell': "
                + dice.between(0, 4) + length()
                + (dice.oneIn(3)
                        ? ", 'platforms': ['1']"
                        : dice.oneIn(3) ? ", 'plannedPlatform': '" + dice.pick(List.of("1", "1a", "2")) + "'" : "");
    }

    private int tick() {
        clock += dice.between(0, 6);
        return clock;
    }

    private String length() {
        return dice.oneIn(4) ? "" : ", 'length': " + dice.pick(List.of(150, 200, 250, 400));
    }

    private String add(String type, String fields) {
        String id = "T" + trains.size();
        trains.add(
                dice.between(0, trains.size()),
                "{'id': '" + id + "', 'type': '" + type + "'" + fields + (dice.oneIn(4) ? ", 'weight': 3" : "")
                        + (dice.oneIn(8) ? ", 'cancelPenalty': " + dice.between(5, 30) : "") + "}");
        return id;
    }
}
