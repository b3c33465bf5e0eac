package org.pointsman.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lateness, reports, lengths, portions and connections, as a dispatcher meets them. */
class OperationsTest {
    private static final Path CASES = Path.of("src/test/resources/operations");
    private static final Path ONE_PLATFORM = CASES.resolve("late-arrival-ignored/station.json");
    private static final Path TWO_PLATFORMS = CASES.resolve("length-connection-transit/station.json");
    private static final Path DAY = CASES.resolve("late-arrival-ignored/day.csv");
    private static final Path OPTIMA = CASES.resolve("optima");

    @TempDir
    Path folder;

    private Path planned(Path station, Path timetable, Object... options) {
        Path plan = folder.resolve("plan.json");
        Call.of(Stream.concat(Stream.of("optimise", station, timetable, "-o", plan), Stream.of(options))
                        .toArray())
                .expect(0);
        return plan;
    }

    private static JsonNode train(JsonNode plan, String id) {
        for (JsonNode train : plan.get("trains")) {
            if (train.get("id").asText().equals(id)) {
                return train;
            }
        }
        throw new AssertionError("no train " + id);
    }

    private static int at(String clock) {
        return LocalTime.parse(clock).toSecondOfDay();
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/operations/optima/reference.csv", numLinesToSkip = 1)
    void bothEnginesProveTheKnownOptimum(String name, String stationFile, int trains, int cost) throws IOException {
        Path station = OPTIMA.resolve(stationFile);
        Path timetable = OPTIMA.resolve("timetables/" + name + ".json");

        for (String engine : List.of("pddl", "moves")) {
            JsonNode plan = Call.of("plan", station, timetable, "--engine", engine, "--json")
                    .expect(0)
                    .json();
            assertThat(plan.get("cost").asInt()).as(engine).isEqualTo(cost);
            assertThat(plan.get("trains").size() + plan.path("cancelled").size())
                    .isEqualTo(trains);
        }
        assertThat(Call.of("optimise", station, timetable).expect(0).out()).contains("optimal: ", "cost " + cost + ",");
        assertThat(Call.of("validate", station, timetable, OPTIMA.resolve("plans/" + name + ".json"), "--json")
                        .expect(0)
                        .json()
                        .get("cost")
                        .asInt())
                .isEqualTo(cost);
    }

    @ParameterizedTest
    @ValueSource(strings = {"late1.json", "late2.json"})
    void aNewArrivalMovesTheEntryTimeThatCameFromIt(String disruption) throws IOException {
        JsonNode repaired = Call.of(
                        "repair",
                        ONE_PLATFORM,
                        DAY,
                        planned(ONE_PLATFORM, DAY),
                        "--disruption",
                        DAY.resolveSibling(disruption),
                        "--json")
                .expect(0)
                .json();

        assertThat(train(repaired, "R1").get("arrival").asInt()).isEqualTo(at("08:15"));
    }

    @Test
    void aLateArrivalIsShownAndItsClashListed() throws IOException {
        Path day = CASES.resolve("late-arrival-is-delay-0/day.csv");

        assertThat(Call.of("optimise", ONE_PLATFORM, day).expect(0).out())
                .contains("+16:10", "1 train late by 16.2 min in all");
        JsonNode clash =
                Call.of("clashes", ONE_PLATFORM, day, "--json").expect(1).json().at("/clashes/0");
        assertThat(clash.get("trains")).extracting(JsonNode::asText).containsExactly("IC1", "R2");
        assertThat(clash.get("seconds").asInt()).isEqualTo(970);
        assertThat(clash.at("/mends/0/train").asText()).isEqualTo("IC1");
        assertThat(Call.of("clashes", ONE_PLATFORM, DAY).expect(0).out()).isEqualTo("0 clashes among 2 trains\n");
    }

    @Test
    void aClashOfBookedPlatformsIsWarnedOfAndMendedByTheOtherPlatform() throws IOException {
        Path day = Files.writeString(
                folder.resolve("day.csv"),
                """
                id,entry,exit,arrival,departure,plannedPlatform
                A,West-in,East-out,8:00,8:20,1
                B,East-in,West-out,8:05,8:15,1
                """);

        assertThat(Call.of("validate", TWO_PLATFORMS, day).expect(0).err()).contains("warning", "A", "B", "platform 1");
        assertThat(Call.of("clashes", TWO_PLATFORMS, day, "--json")
                        .expect(1)
                        .json()
                        .at("/clashes/0/mends")
                        .toString())
                .contains("\"platform\":\"2\"");
    }

    @Test
    void anOverdueTrainLeavesItsPlatformToTheNext() throws IOException {
        Path plan = planned(ONE_PLATFORM, DAY);

        JsonNode repaired = Call.of("repair", ONE_PLATFORM, DAY, plan, "--now", "8:00", "--late", "R1=15", "--json")
                .expect(0)
                .json();

        assertThat(train(repaired, "R1").get("arrivalLateness").asInt()).isEqualTo(900);
        assertThat(train(repaired, "R2").get("departureLateness").asInt()).isZero();
        assertThat(repaired.get("cost").asInt()).isGreaterThan(300);
        assertThat(Call.of("repair", ONE_PLATFORM, DAY, plan, "--disruption", CASES.resolve("overdue-train/late.json"))
                        .expect(2)
                        .err())
                .contains("report its \"delay\"");
    }

    @Test
    void oneArrivalDividesIntoTwoDepartures() throws IOException {
        JsonNode plan = Call.of("plan", TWO_PLATFORMS, CASES.resolve("split-train/split.csv"), "--json")
                .expect(0)
                .json();

        assertThat(plan.get("trains"))
                .extracting(train -> train.get("platform").asText())
                .containsExactly("1", "1", "1");
        assertThat(train(plan, "F").get("departure").asInt()).isEqualTo(at("08:04"));
        assertThat(train(plan, "R").get("departure").asInt()).isEqualTo(at("08:08"));
    }

    @Test
    void aSheetGivesLengthsConnectionsAndTheTrackOfATransit() throws IOException {
        Path day = TWO_PLATFORMS.resolveSibling("day.csv");
        Call call = Call.of("repair", TWO_PLATFORMS, day, planned(TWO_PLATFORMS, day), "--late", "A=10", "--json")
                .expect(0);

        assertThat(call.err()).doesNotContain("unknown column");
        assertThat(train(call.json(), "B").get("departure").asInt()).isGreaterThanOrEqualTo(at("08:10"));
        assertThat(Call.of("plan", TWO_PLATFORMS, day.resolveSibling("transit.csv"))
                        .expect(0)
                        .out())
                .contains("West-2 2-East");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pddl", "moves"})
    void aRepairKeepsTheBufferOfItsPlan(String engine) {
        Path day = CASES.resolve("repair-drops-buffer/day.csv");
        Path repaired = folder.resolve("new.json");

        Call.of(
                        "repair",
                        ONE_PLATFORM,
                        day,
                        planned(ONE_PLATFORM, day, "--buffer", 20),
                        "--disruption",
                        day.resolveSibling("late.json"),
                        "--engine",
                        engine,
                        "-o",
                        repaired)
                .expect(0);

        Call.of("validate", ONE_PLATFORM, day, repaired, "--buffer", 20).expect(0);
    }

    @Test
    void aBlockTakesTimesAndWarnsOfItsPast() throws IOException {
        Call call = Call.of(
                        "repair",
                        ONE_PLATFORM,
                        DAY,
                        planned(ONE_PLATFORM, DAY),
                        "--now",
                        "8:03",
                        "--block-platform",
                        "1@8:02-8:10",
                        "--json")
                .expect(0);

        assertThat(call.err()).contains("the block of platform 1 begins before now (08:03:00)");
        assertThat(train(call.json(), "R1").get("departureLateness").asInt()).isZero();
        assertThat(train(call.json(), "R2").get("arrival").asInt()).isGreaterThan(at("08:10"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"R9=5|unknown train", "R1|--late", "R1=-5|--late", "R1=soon|--late"})
    void aBadLateIsRefused(String late, String message) {
        assertThat(Call.of("repair", ONE_PLATFORM, DAY, planned(ONE_PLATFORM, DAY), "--late", late)
                        .expect(2)
                        .err())
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "length|A,stop,West-in,East-out,9:00,9:02,900,,,|A: it is 900 m long|allow it a longer platform",
                "circle|A,origin,,East-out,,9:00,,,C,D;B,origin,,East-out,,9:00,,,D,C;C,destination,West-in,,8:50,,,5,,;D,destination,West-in,,8:55,,,5,,|A waits for D, B waits for C|Give a connection a",
                "platform|A,destination,West-in,,9:00,,,4,,;B,destination,West-in,,9:03,,,5,,;C,origin,,East-out,,9:10,,,A B,|no platform in common|of all these trains have one in common"
            })
    void aRuleThatCannotBeMetNamesItsTrains(String name, String rows, String cause, String remedy) throws IOException {
        Path day = Files.writeString(
                folder.resolve(name + ".csv"),
                "id,type,entry,exit,arrival,departure,length,platforms,formedBy,waitsFor\n" + rows.replace(';', '\n'));

        Call call = Call.of("plan", "../instances/wrenfield-cross/station.json", day);

        assertThat(call.exit()).isIn(2, 3);
        assertThat(call.out() + call.err()).contains(cause, remedy);
    }
}
