package org.pointsman.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineCommandsTest {
    private static final Path MORNING = Path.of("../instances/fell-line/morning.json");
    private static final Path EVENING = Path.of("../instances/fell-line/evening.txt");

    @TempDir
    Path folder;

    @Test
    void aSolutionIsProvenWrittenAndChecked() throws IOException {
        Path solution = folder.resolve("solution.json");
        Call solved =
                Call.of("line", "solve", MORNING, "-o", solution, "--json").expect(0);
        JsonNode result = solved.json();

        assertThat(result.get("status").asText()).isEqualTo("optimal");
        assertThat(result.get("cost").asLong())
                .isEqualTo(3270)
                .isEqualTo(result.get("lowerBound").asLong());
        assertThat(result.get("trains").findValues("cost").stream()
                        .mapToLong(JsonNode::asLong)
                        .sum())
                .isEqualTo(3270);
        assertThat(solved.err()).endsWith(" s: cost 3270, bound 3270\n");
        assertThat(Call.of("line", "check", MORNING, solution).expect(0).out())
                .isEqualTo("valid: 6 trains, cost 3270\n");

        Files.writeString(solution, Files.readString(solution).replaceFirst("\"time\": \\d+", "\"time\": 7"));
        JsonNode fault = Call.of("line", "check", MORNING, solution, "--json")
                .expect(1)
                .json()
                .at("/violations/0");
        assertThat(fault.get("rule").asText()).isEqualTo("earliest");
        assertThat(fault.get("message").asText()).contains("at 7, before the earliest time");
    }

    @ParameterizedTest
    @ValueSource(strings = {"steps3", "step1_300", "linear"})
    void conversionKeepsTheOptimum(String objective) throws IOException {
        Path converted = folder.resolve("converted.json");
        Call.of("line", "convert", EVENING, "--objective", objective, "-o", converted)
                .expect(0);
        JsonNode original = Call.of("line", "solve", EVENING, "--objective", objective, "--json")
                .expect(0)
                .json();
        Call again = Call.of("line", "solve", converted, "--json").expect(0);

        assertThat(original.get("cost").asLong()).isPositive();
        assertThat(again.json().get("cost")).isEqualTo(original.get("cost"));
        assertThat(again.err()).doesNotContain("warning");
    }

    @Test
    void writesATableOfOperations() throws IOException {
        Path table = folder.resolve("evening.csv");
        assertThat(Call.of("line", "solve", EVENING, "-o", table).expect(0).out())
                .contains("\noptimal: 5 trains, cost ");

        assertThat(Files.readAllLines(table)).hasSize(1 + 5 * 9).startsWith("train,operation,start,end,resources");
    }

    @Test
    void aSwapOfPlacesIsProvenImpossible() throws IOException {
        String train =
                """
                [{"start_ub": 0, "min_duration": 1, "resources": [{"resource": "%s"}], "successors": [1]},
                 {"resources": [{"resource": "%s"}], "successors": [2]}, {"successors": []}]""";
        Path problem = Files.writeString(
                folder.resolve("swap.json"),
                "{\"objective\": [], \"trains\": [" + train.formatted("a", "b") + "," + train.formatted("b", "a")
                        + "]}");
        Path solution = folder.resolve("none.json");

        assertThat(Call.of("line", "solve", problem, "-o", solution, "--json")
                        .expect(3)
                        .json()
                        .get("status")
                        .asText())
                .isEqualTo("unsolvable");
        assertThat(solution).doesNotExist();
    }

    @Test
    void wrongFilesAndOptionsAreNamed() throws IOException {
        Path other = Files.writeString(folder.resolve("other.lp"), "colour(red).");

        assertThat(refused("line")).contains("line solve");
        assertThat(refused("line", "solve", Call.STATION)).contains("belongs to a station");
        assertThat(refused("line", "solve", other)).contains("no line problem");
        assertThat(refused("line", "solve", "../domains/bakery.pddl")).contains("no line problem");
        assertThat(refused("line", "solve", MORNING, "--objective", "steps3")).contains("--objective does not apply");
        assertThat(refused("line", "solve", EVENING, "--reroute")).contains("--reroute does not apply");
        assertThat(refused("line", "solve", EVENING, "--routes", 3)).contains("--routes does not apply");
        assertThat(refused("line", "solve", EVENING, "--objective", "step3")).contains("Did you mean \"steps3\"?");
        assertThat(refused("line", "solve", EVENING, "-o", EVENING)).contains("would replace the input");
        assertThat(refused("line", "check", MORNING, MORNING)).contains("no DISPLIB solution");
        assertThat(refused("line", "check", EVENING, EVENING)).contains("OptSolTime is missing");
    }

    private static String refused(Object... arguments) {
        return Call.of(arguments).expect(2).err();
    }
}
