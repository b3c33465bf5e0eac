package org.pointsman.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodicCommandsTest {
    private static final Path NETWORK = Path.of("../instances/three-dales/network.json");
    private static final Path TIMETABLE = Path.of("../instances/three-dales/timetable.json");

    private static JsonNode json(Call call) throws IOException {
        assertThat(call.exit()).as(call.err()).isZero();
        return new ObjectMapper().readTree(call.out());
    }

    @Test
    void whatOptimiseWritesIsATimetableThatScoresAsItSays(@TempDir Path folder) throws IOException {
        Path best = folder.resolve("best.json");
        Call bred = Call.of(
                "robust",
                "optimise",
                NETWORK,
                "--goal=0.5",
                "--population=8",
                "--generations=1",
                "--polish=2",
                "--runs=1",
                "--json",
                "-o",
                best);
        assertThat(bred.err()).contains("generation 3 of 3");
        assertThat(json(bred).get("weights")).hasToString("[0.625,0.125,0.125,0.125]");
        JsonNode day = json(Call.of("robust", "simulate", NETWORK, best, "--trains-per-hour=3", "--json"));
        assertThat(day.get("score")).isEqualTo(json(bred).at("/comparison/weighted/scenarios/6/score"));
    }

    @Test
    void aBreakdownFollowsTheSeedAndIsLogged(@TempDir Path folder) throws IOException {
        Path log = folder.resolve("log.csv");
        JsonNode day = json(Call.of(
                "robust", "simulate", NETWORK, TIMETABLE, "--breakdown=60", "--seed=4", "--json", "--log", log));
        assertThat(json(Call.of("robust", "simulate", NETWORK, TIMETABLE, "--breakdown=60", "--seed=4", "--json")))
                .isEqualTo(day);
        assertThat(Files.readString(log))
                .contains(
                        "0,Tarn/1,arrive,Saltby,,,0,",
                        day.at("/breakdown/minute") + ","
                                + day.at("/breakdown/train").asText() + ",halt");
    }

    @Test
    void aDeadlockIsNamed() {
        assertThat(Call.of("robust", "simulate", NETWORK, TIMETABLE, "--trains-per-hour=20")
                        .out())
                .contains("deadlock at", "and waits for station");
    }

    @ParameterizedTest
    @CsvSource({
        "simulate,--trains-per-hour=7,no period",
        "simulate,--breakdown=-1,out of range",
        "simulate,--demand-factor=1e9,out of range",
        "optimise,--goal=2,unknown goal",
        "optimise,--population=1,out of range",
        "optimise,-o=x.svg,.html"
    })
    void refusesOptionsThatMakeNoSense(String command, String option, String message) {
        Call call = command.equals("simulate")
                ? Call.of("robust", command, NETWORK, TIMETABLE, option)
                : Call.of("robust", command, NETWORK, option);
        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains(message);
    }
}
