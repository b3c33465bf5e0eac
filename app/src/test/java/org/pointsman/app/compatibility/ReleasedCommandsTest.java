package org.pointsman.app.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasedCommandsTest {
    @TempDir
    Path folder;

    static Stream<String> commands() throws IOException {
        return Release.lines("commands.txt");
    }

    static Stream<String> options() throws IOException {
        return Release.lines("options.txt");
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandKeepsItsExitCodeFieldsAndColumns(String line) throws IOException {
        List<String> words = List.of(line.split(" "));
        String recorded = words.get(1);
        Path output = folder.resolve(recorded);
        Release.Answer answer = Release.run(words.stream()
                .skip(2)
                .map(word -> word.startsWith("./") ? Release.path(word.substring(2)) : word)
                .map(word -> word.equals("OUT") ? output.toString() : word.equals("DIR") ? folder.toString() : word)
                .toArray(String[]::new));

        assertThat(answer.exit()).as(answer.err()).isEqualTo(Integer.parseInt(words.get(0)));
        String text = words.contains("OUT") ? Files.readString(output) : answer.out();
        if (recorded.endsWith(".json")) {
            Release.assertHasFields(recorded, Release.JSON.readTree(text));
        } else if (recorded.endsWith(".csv")) {
            // Programs may read columns by position, so new ones go at the end.
            assertThat(header(text)).startsWith(header(Release.text(recorded)));
        }
    }

    @ParameterizedTest
    @MethodSource("options")
    void aCommandKeepsItsOptions(String line) {
        String[] parts = line.split(": ", 2);
        String help =
                Release.run((parts[0] + " --help").split(" ")).out().replaceAll("--\\[no-](\\S+)", "--$1 --no-$1");

        assertThat(help.split("[^\\w-]+")).contains(parts[1].split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "plan.json,timetable.json",
        "plan.json,timetable.csv",
        "optimised.json,timetable.json",
        "repaired.json,timetable.json"
    })
    void aStoredPlanIsStillValidAtItsCost(String plan, String timetable) throws IOException {
        Release.Answer answer = Release.run(
                "validate", Release.path("station.json"), Release.path(timetable), Release.path(plan), "--json");

        assertThat(answer.exit()).as(answer.out()).isZero();
        assertThat(answer.err()).as("warnings of ignored fields").isEmpty();
        assertThat(Release.JSON.readTree(answer.out()).get("cost"))
                .isEqualTo(Release.JSON.readTree(Release.text(plan)).get("cost"));
    }

    @Test
    void aStoredDisruptionStillCancelsItsTrain() throws IOException {
        Release.Answer answer = Release.run(
                "plan",
                Release.path("station.json"),
                Release.path("imported.csv"),
                "--disruption",
                Release.path("live.json"),
                "--json");

        assertThat(answer.exit()).as(answer.err()).isZero();
        assertThat(Release.JSON.readTree(answer.out()).get("trains").findValuesAsText("id"))
                .containsExactly("t1");
    }

    @Test
    void aStoredPeriodicTimetableGivesTheSameDay() throws IOException {
        Release.Answer answer = Release.run(
                "robust",
                "simulate",
                Release.path("network.json"),
                Release.path("periodic-timetable.json"),
                "--breakdown",
                "30",
                "--json");

        assertThat(Release.JSON.readTree(answer.out()).get("score"))
                .isEqualTo(Release.JSON.readTree(Release.text("simulated.json")).get("score"));
    }

    private static String[] header(String csv) {
        return csv.lines().findFirst().orElseThrow().split(",");
    }
}
