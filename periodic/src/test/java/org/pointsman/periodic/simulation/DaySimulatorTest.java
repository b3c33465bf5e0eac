package org.pointsman.periodic.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pointsman.common.input.Source;
import org.pointsman.common.testing.SharedData;
import org.pointsman.periodic.model.Network;
import org.pointsman.periodic.model.NetworkParameters;
import org.pointsman.periodic.model.NetworkReader;
import org.pointsman.periodic.model.PeriodicTimetable;
import org.pointsman.periodic.model.PeriodicTimetableReader;

class DaySimulatorTest {
    private static Network.Station station(int number, int platforms) {
        return new Network.Station("S" + number, platforms, 200, 0.9, null, null);
    }

    /** Stations in a row, and lines over stretches of it in either direction. */
    private static Network anyNetwork(SplittableRandom random) {
        int size = random.nextInt(2, 7);
        List<Network.Line> lines = new ArrayList<>();
        for (int count = random.nextInt(1, 4); count > 0; count--) {
            int from = random.nextInt(size - 1);
            List<Integer> stations = new ArrayList<>(IntStream.rangeClosed(from, random.nextInt(from + 1, size))
                    .boxed()
                    .toList());
            List<Integer> tracks = new ArrayList<>(stations.subList(0, stations.size() - 1));
            if (random.nextBoolean()) {
                Collections.reverse(stations);
                Collections.reverse(tracks);
            }
            lines.add(new Network.Line("L" + count, stations, tracks, Collections.nCopies(stations.size(), 0.7)));
        }
        return new Network(
                "row",
                100,
                IntStream.range(0, size)
                        .mapToObj(at -> station(at, random.nextInt(1, 7)))
                        .toList(),
                IntStream.range(1, size)
                        .mapToObj(at -> new Network.Track(
                                at - 1, at, random.nextInt(1, 3), random.nextInt(1, 4), random.nextInt(1, 12)))
                        .toList(),
                lines,
                new NetworkParameters(random.nextInt(1, 4), random.nextInt(6), 10_000, 10, 0, 1200, 240));
    }

    private static Network shuttle(int platforms) {
        return new Network(
                "shuttle",
                600,
                List.of(station(0, platforms), station(1, platforms)),
                List.of(new Network.Track(0, 1, 1, 1, 5)),
                List.of(new Network.Line("L", List.of(0, 1), List.of(0), List.of(1.0, 1.0))),
                NetworkParameters.USUAL);
    }

    @Test
    void everyRandomDayKeepsTheRulesWhateverCameBeforeIt() {
        SplittableRandom random = new SplittableRandom(1);
        int deadlocks = 0;
        for (int trial = 0; trial < 150; trial++) {
            Network network = anyNetwork(random);
            DaySimulator used = new DaySimulator(network);
            for (int trainsPerHour = 4; trainsPerHour > 0; trainsPerHour--) {
                PeriodicTimetable timetable = new PeriodicTimetable(network.lines().stream()
                        .map(line -> random.ints(line.stops(), 0, 120)
                                .sorted()
                                .boxed()
                                .toList())
                        .toList());
                Breakdown breakdown = Breakdown.draw(network.rules(), 30 * random.nextInt(4), random);
                LoggedDay day = new DaySimulator(network).log(timetable, trainsPerHour, 2, breakdown);
                LogChecker.check(network, day);
                used.move(timetable, trainsPerHour, breakdown);
                assertThat(used.carry(8).delivered())
                        .isLessThanOrEqualTo(used.carry(8).generated());
                assertThat(used.carry(2)).isEqualTo(day.totals());
                deadlocks += day.deadlock() == null ? 0 : 1;
            }
        }
        assertThat(deadlocks).isBetween(30, 500);
    }

    @Test
    void aBreakdownOnTheTrackDelaysTheRestOfTheRoundTrip() {
        PeriodicTimetable tight = new PeriodicTimetable(List.of(List.of(0, 8, 16, 24)));
        DayTotals day = new DaySimulator(shuttle(1))
                .log(tight, 1, 1, new Breakdown(0, 305, 20))
                .totals();
        assertThat(day.lateMinutes()).isEqualTo(3 * 20);
        assertThat(day.punctuality()).isEqualTo(93.0 / 96);
        assertThat(day.generated()).isEqualTo(2 * 1489);
    }

    @Test
    void aTrainThatTurnsRoundKeepsItsPlatformAndSoMayDeadlock() {
        PeriodicTimetable slowTurn = new PeriodicTimetable(List.of(List.of(0, 8, 40, 48)));
        LoggedDay day = new DaySimulator(shuttle(1)).log(slowTurn, 2, 1, Breakdown.NONE);
        assertThat(day.deadlock().waits())
                .extracting(Deadlock.Wait::holds)
                .containsExactlyInAnyOrder("station S0", "track S0-S1");
        assertThat(day.totals().punctuality()).isLessThan(0.05);
        assertThat(new DaySimulator(shuttle(2))
                        .log(slowTurn, 2, 1, Breakdown.NONE)
                        .deadlock())
                .isNull();
    }

    @Test
    void moreLatenessNeverRaisesTheDelayIndicator() {
        assertThat(new DayTotals(1, 0, 0, 5000, 0, 0, 0, 10).delayIndicator()).isZero();
    }

    @Test
    void equalsTheOriginalSimulatorWhereNoTrainsCompete() throws IOException {
        int unhindered = 0;
        for (JsonNode run : new ObjectMapper()
                .readTree(SharedData.path("data/star-networks/original_simulator_runs.json")
                        .toFile())) {
            Network network = NetworkReader.read(
                    Source.read(SharedData.path(
                            "data/star-networks/" + run.get("network").asText() + ".json")),
                    warning -> {});
            PeriodicTimetable timetable =
                    PeriodicTimetableReader.read(new Source("run", run.toString()), network, warning -> {});
            LoggedDay logged = new DaySimulator(network)
                    .log(
                            timetable,
                            run.get("trains_per_hour").asInt(),
                            run.get("demand_factor").asDouble(),
                            Breakdown.NONE);
            LogChecker.check(network, logged);
            DayTotals day = logged.totals();
            assertThat(day.trains()).isEqualTo(run.get("trains").asInt());
            assertThat(day.generated()).isEqualTo(run.get("generated").asLong());
            if (day.waitedMinutes() == 0) {
                unhindered++;
                assertThat(List.of(day.delivered(), day.lateMinutes(), day.earlyMinutes()))
                        .containsExactly(
                                run.get("delivered").asLong(),
                                run.get("late_min").asLong(),
                                run.get("early_min").asLong());
                assertThat(day.score()).isCloseTo(run.get("score").asDouble(), within(1e-8));
            }
        }
        assertThat(unhindered).isPositive();
    }
}
