package org.pointsman.benchmarks.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HarnessTest {
    private static final Duration LONG = Duration.ofMinutes(1);

    @Test
    void runsAProcessAndReadsItsFigures() throws Exception {
        String script = "echo \"{\\\"cost\\\": $COST}\"; echo 'stats: expanded=12 evaluated=30' >&2";
        Execution run = Execution.of(List.of("sh", "-c", script), Map.of("COST", "220"), LONG);

        assertThat(run.field("cost").asLong()).isEqualTo(220);
        assertThat(run.stat("expanded")).isEqualTo(12);
        assertThat(run.stat("evaluated")).isEqualTo(30);
        assertThat(run.stat("solveMillis")).isNull();
    }

    @Test
    void killsAProcessThatOutrunsItsTime() throws Exception {
        Execution run = Execution.of(List.of("sleep", "600"), Map.of(), Duration.ofMillis(1));

        assertThat(run.failure()).isEqualTo("killed");
        assertThat(run.field("cost").isMissingNode()).isTrue();
    }

    @Test
    void findsTheFilesOfEachReferenceRow(@TempDir Path data) throws IOException {
        Path set = Files.createDirectory(data.resolve("halt"));
        Files.writeString(set.resolve("reference.csv"), "instance,station,cost\nrush,wide.json,42\n");

        Instance instance = Instance.read(data, "halt").get(0);

        assertThat(instance.name()).isEqualTo("halt/rush");
        assertThat(instance.station()).isEqualTo(set.resolve("wide.json"));
        assertThat(instance.timetable()).isEqualTo(set.resolve("timetables/rush.json"));
        assertThat(instance.reference().whole("cost")).isEqualTo(42);
    }

    @Test
    void reportsEachTargetAndWhetherItIsMet() {
        StringWriter text = new StringWriter();
        Report report = new Report(new PrintWriter(text));
        report.table("Runs", "Name", "Time", "Cost").row("a|b", 0.5, null);
        report.targetForAll("even", List.of(2, 3, 4), number -> number % 2 == 0);

        assertThat(report.finish()).isFalse();
        assertThat(text.toString())
                .isEqualTo(
                        """
                ## Runs

                | Name | Time | Cost |
                |---|---|---|
                | a\\|b | 0.50 | - |

                ## Targets

                | Target | Measured | Met |
                |---|---|---|
                | even | 2 of 3 | NO |
                """);
    }
}
