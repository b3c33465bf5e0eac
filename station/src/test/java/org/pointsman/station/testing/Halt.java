package org.pointsman.station.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.station.files.StationReader;
import org.pointsman.station.files.TimetableReader;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Train;

/** A two-platform station small enough to work out by hand, and shorthand for its timetables and plans. */
public final class Halt {
    public static final Warnings NO_WARNINGS = warning -> {
        throw new AssertionError(warning.toString());
    };

    /** From the west a train passes a home signal; it leaves to the east, or from platform 1 back to the west. */
    public static final String STATION =
            """
            {'format': 'pointsman-station/1', 'name': 'Halt', 'overlapTime': 2,
             'segments': [{'id': 'a', 'lines': [[[0, 0], [1.5, 0]]]}, {'id': 'x'}, {'id': 'p1'}, {'id': 'q1'}, {'id': 'p2'}, {'id': 'y'}, {'id': 'e'}, {'id': 'w'}],
             'flags': [{'id': 'in', 'at': [0, 0]}, {'id': 'home'}, {'id': '1L'}, {'id': '1R'}, {'id': '2R'}, {'id': 'east'}, {'id': 'west'}],
             'portals': [{'id': 'W+', 'kind': 'entry', 'flag': 'in'}, {'id': 'E-', 'kind': 'exit', 'flag': 'east'}, {'id': 'W-', 'kind': 'exit', 'flag': 'west'}],
             'platforms': [{'id': 1, 'segments': ['p1', 'q1'], 'flags': ['1L', '1R']}, {'id': '2', 'segments': ['p2'], 'flags': ['2R']}],
             'itineraries': [
              {'id': 'app', 'from': 'in', 'to': 'home', 'segments': ['a'], 'runTime': 10, 'categories': {'freight': {'runTime': 30}}},
              {'id': 'in1', 'from': 'home', 'to': '1R', 'segments': ['x', 'p1', 'q1'], 'runTime': 20, 'releases': [8, 15]},
              {'id': 'in2', 'from': 'home', 'to': '2R', 'segments': ['x', 'p2'], 'runTime': 25, 'releases': [8]},
              {'id': 'out1', 'from': '1R', 'to': 'east', 'segments': ['y', 'e'], 'runTime': 10, 'releases': [0]},
              {'id': 'out2', 'from': '2R', 'to': 'east', 'segments': ['y', 'e'], 'runTime': 10, 'releases': [5]},
              {'id': 'back', 'from': '1L', 'to': 'west', 'segments': ['x', 'w'], 'runTime': 12, 'releases': [6]}]}
            """;

    private Halt() {}

    /** JSON written with single quotes. */
    public static Source json(String text) {
        return new Source("f.json", text.replace('\'', '"'));
    }

    public static Station station() {
        return StationReader.read(json(STATION), NO_WARNINGS);
    }

    /** Each train is its fields, without braces; the n-th is on line n. */
    public static Source timetable(String... trains) {
        return json("{'trains': [{" + String.join("},\n{", trains) + "}]}");
    }

    public static Scenario scenario(String... trains) {
        return new Scenario(station(), TimetableReader.read(timetable(trains), station(), NO_WARNINGS));
    }

    /** Each run is like {@code A 1 app@0 in1@10}, with {@code -} for no platform, or a bare id for an unserved train. */
    public static Plan plan(Scenario scenario, String... runs) {
        List<Run> served = new ArrayList<>();
        List<Plan.Unserved> unserved = new ArrayList<>();
        for (String run : runs) {
            List<String> words = List.of(run.split(" +", -1));
            Train train = named(scenario.trains(), Train::id, words.get(0));
            if (words.size() == 1) {
                unserved.add(new Plan.Unserved(train, "no route"));
                continue;
            }
            List<Move> moves = words.stream()
                    .filter(word -> word.contains("@"))
                    .map(word -> word.split("@", -1))
                    .map(move -> new Move(
                            named(scenario.station().itineraries(), Itinerary::id, move[0]), Integer.parseInt(move[1])))
                    .toList();
            Platform platform =
                    words.get(1).equals("-") ? null : named(scenario.station().platforms(), Platform::id, words.get(1));
            served.add(new Run(train, platform, moves, words.contains("stranded")));
        }
        return new Plan(served, unserved);
    }

    public static Scenario blocked(Scenario scenario, int now, String segment, int from, int until) {
        List<Segment> segments = List.of(named(scenario.station().segments(), Segment::id, segment));
        Restrictions.Outage outage = new Restrictions.Outage("segment " + segment, segments, from, until);
        return new Scenario(scenario.station(), scenario.timetable(), new Restrictions(now, List.of(outage), Map.of()));
    }

    public static Scenario held(Scenario scenario, int now, String train, int until) {
        return new Scenario(
                scenario.station(), scenario.timetable(), new Restrictions(now, List.of(), Map.of(train, until)));
    }

    private static <T> T named(List<T> things, Function<T, String> id, String name) {
        return things.stream()
                .filter(thing -> id.apply(thing).equals(name))
                .findFirst()
                .orElseThrow();
    }
}
