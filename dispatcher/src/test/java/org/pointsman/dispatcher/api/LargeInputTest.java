package org.pointsman.dispatcher.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pointsman.common.input.InputException;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.dispatcher.optimise.Strategy;
import org.pointsman.preprocessor.encoding.StationDomain;
import org.pointsman.station.files.StationReader;
import org.pointsman.station.files.TimetableReader;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Solution;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;
import org.pointsman.station.testing.Halt;

class LargeInputTest {
    private static Scenario dwelling(int trains, int dwell) {
        return Halt.scenario(IntStream.range(0, trains)
                .mapToObj(number -> "'id': 'T" + number + "', 'type': 'destination', 'entry': 'W+', 'entryTime': 0,"
                        + " 'platforms': ['2'], 'minDwell': " + dwell)
                .toArray(String[]::new));
    }

    private static String list(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(",", "[", "]"));
    }

    /** One train crosses a row of stages, each by any of some parallel itineraries. */
    private static Scenario ladder(int stages, int ways, int runTime) {
        Station station = StationReader.read(
                Halt.json("{'segments': " + list(stages, stage -> "{'id': 's" + stage + "'}")
                        + ", 'flags': " + list(stages + 1, flag -> "{'id': 'f" + flag + "'}")
                        + ", 'portals': [{'id': 'in', 'kind': 'entry', 'flag': 'f0'},"
                        + " {'id': 'out', 'kind': 'exit', 'flag': 'f" + stages + "'}], 'platforms': [], 'itineraries': "
                        + list(
                                stages * ways,
                                way -> "{'id': 'i%d', 'from': 'f%d', 'to': 'f%d', 'segments': ['s%d'], 'runTime': %d}"
                                        .formatted(way, way / ways, way / ways + 1, way / ways, runTime + way % ways))
                        + "}"),
                Halt.NO_WARNINGS);
        String train = "'id': 'A', 'type': 'transit', 'entry': 'in', 'exit': 'out', 'entryTime': 0";
        return new Scenario(station, TimetableReader.read(Halt.timetable(train), station, Halt.NO_WARNINGS));
    }

    private static Solution optimise(Scenario scenario) {
        return new Dispatcher(scenario).optimise(Strategy.EXACT, Objective.COST, 0, Limits.none(), better -> {});
    }

    @Test
    void timesThatCouldAddUpToNeverAreRefused() {
        for (Scenario scenario : List.of(dwelling(12, 100_000_000), ladder(30, 1, 100_000_000))) {
            assertThatThrownBy(() -> new Dispatcher(scenario))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("the times are too large");
        }
    }

    @Test
    void timesJustInsideTheHorizonGiveExactFigures() {
        Scenario scenario = dwelling(6, 100_000_000);
        // The first ends after 35 s and its dwell; each other runs in for 25 s when the one before has gone.
        long cost = 6 * 10 + (1 + 2 + 3 + 4 + 5 + 6) * 100_000_025L;

        assertThat(optimise(scenario).cost()).isEqualTo(cost);
        assertThat(new Dispatcher(scenario)
                        .plan(StationDomain.standard(), SearchAids.ALL, Limits.none())
                        .cost())
                .isEqualTo(cost);
    }

    @Test
    void tenDaysOfTrainsThatAllStableOvernightAreTaken() {
        assertThatCode(() -> new Dispatcher(dwelling(14_000, 12 * 3600))).doesNotThrowAnyException();
    }

    @Test
    void onlyTheItinerariesOfOneRouteCountTowardsTheHorizon() {
        assertThat(optimise(ladder(2, 10, 99_000_000)).cost()).isEqualTo(198_000_000);
    }

    @Test
    void exponentiallyManyRoutesAreNotListed() {
        Solution solution = optimise(ladder(60, 3, 10));

        assertThat(solution.cost()).isEqualTo(600);
        assertThat(solution.optimal()).isTrue();
    }

    @Test
    void sizesPastTheLimitsAreRefused() {
        Train train = dwelling(1, 0).trains().get(0);

        assertThatThrownBy(() -> ladder(1, 10_001, 10))
                .hasMessageContaining("10001 itineraries, and the limit is 10000");
        assertThatThrownBy(() -> new Dispatcher(ladder(300, 1, 10)).unserved()).hasMessageContaining("too many");
        assertThatThrownBy(() -> new Timetable(Collections.nCopies(200_001, train), 0))
                .hasMessageContaining("200001 trains");
    }
}
