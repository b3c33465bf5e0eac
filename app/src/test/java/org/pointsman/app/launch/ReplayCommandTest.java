package org.pointsman.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayCommandTest {
    private static final Path STATION = Path.of("src/test/resources/operations/late-arrival-ignored/station.json");
    private static final Path DAY = STATION.resolveSibling("day.csv");
    private static final String HEADER = "train,arrival,departure,platform,cancelled\n";

    @TempDir
    Path folder;

    private Call replay(String rows, Object... options) throws IOException {
        Path actual = Files.writeString(folder.resolve("actual.csv"), HEADER + rows);
        return Call.of(Stream.concat(Stream.of("replay", STATION, DAY, actual), Stream.of(options))
                .toArray());
    }

    @Test
    void repairLetsThePunctualTrainPassWhereTheBookedOrderHoldsItUp() throws IOException {
        JsonNode result =
                replay("R1,8:15,8:16,1,\nR2,8:05,8:06,,\n", "--json").expect(0).json();

        assertThat(result.get("delay").asInt()).isEqualTo(900);
        assertThat(result.get("repairs").asInt()).isEqualTo(1);
        assertThat(result.at("/repair/lateness").asInt()).isEqualTo(900);
        assertThat(result.at("/firstComeFirstServed/lateness").asInt()).isEqualTo(900);
        assertThat(result.at("/actual/lateness").asInt()).isEqualTo(900);
        assertThat(result.at("/bookedOrder/trainsLate").asInt()).isEqualTo(2);
        assertThat(result.at("/bookedOrder/lateness").asInt()).isGreaterThan(1500);
    }

    @Test
    void aCancelledTrainIsInNobodysWay() throws IOException {
        Call call = replay("R1,,,,both\nR2,8:05,8:06,,\n").expect(0);

        assertThat(call.out())
                .contains("0 came late", "1 was cancelled", "saves 0.0 min against booked platforms and order");
    }

    @Test
    void theExampleRunsWithPortionsAndConnections() throws IOException {
        Path example = Path.of("../instances/wrenfield-cross");

        JsonNode result = Call.of(
                        "replay",
                        example.resolve("station.json"),
                        example.resolve("operations.json"),
                        example.resolve("actual.csv"),
                        "--json")
                .expect(0)
                .json();

        assertThat(result.at("/repair/lateness").asInt())
                .isLessThan(result.at("/bookedOrder/lateness").asInt());
        assertThat(result.at("/repair/notRun").asInt()).isZero();
    }

    @Test
    void rowsThatAreNotUsedDrawAWarning() throws IOException {
        Call call = replay("R1,8:01,8:02,9,\nR3,8:05,8:06,,\nR2,,,,\n").expect(0);

        assertThat(call.err())
                .contains(
                        "no platform \"9\"",
                        "actual.csv:3",
                        "no train \"R3\"",
                        "no time or cancellation that fits train \"R2\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "R1,8:01,8:02,,perhaps|no kind of cancellation",
                "R1,soon,8:02,,|column B",
                "X,8:01,8:02,,|no row tells of a train"
            })
    void aBadTableIsRefused(String row, String message) throws IOException {
        assertThat(replay(row).expect(2).err()).contains(message);
    }
}
