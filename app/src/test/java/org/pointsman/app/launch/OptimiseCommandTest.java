package org.pointsman.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.Invocation;

class OptimiseCommandTest {
    private static final Path BUSY = Call.STATION.resolveSibling("busy.json");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"exact", "goals", "preconditions", "constraint", "dynamic", "gradient", "combined"})
    void everyStrategyFindsTheOptimum(String strategy) throws IOException {
        Call call = Call.of("optimise", Halt.station(folder), Halt.twoTrains(folder), "--strategy", strategy, "--json")
                .expect(0);

        assertThat(call.json().get("cost").asInt()).isEqualTo(114);
        assertThat(call.err().lines())
                .isNotEmpty()
                .allMatch(line -> line.matches("[\\d.]+ s: cost 114, bound \\d+, gap [\\d.]+% of the delay"));
    }

    @Test
    void provesAMakespan() throws IOException {
        Call call = Call.of("optimise", Halt.station(folder), Halt.twoTrains(folder), "--objective", "makespan")
                .expect(0);

        assertThat(call.out()).contains("optimal: 2 trains", "bound 00:01:15, makespan 00:01:15");
        assertThat(call.err()).endsWith(" s: makespan 00:01:15, cost 114, bound 00:01:15, gap 0 s\n");
    }

    @Test
    void writesAProvenPlanAndItsStatistics() throws IOException {
        Path file = folder.resolve("plan.json");
        Call call = Call.of("optimise", Call.STATION, Call.SMALL, "-o", file, "--json", "--stats", "--seed", 3)
                .expect(0);

        assertThat(file).hasContent(call.out());
        assertThat(call.json().get("status").asText()).isEqualTo("optimal");
        assertThat(call.err())
                .contains("cost 1557, bound 1557, gap 0.0% of the delay")
                .containsPattern("firstPlanMillis=\\d+")
                .containsPattern("solveMillis=\\d+");
        Call.of("validate", Call.STATION, Call.SMALL, file).expect(0);
    }

    @Test
    void anInterruptAfterTheFirstPlanStillWritesIt() throws IOException {
        Path file = folder.resolve("plan.json");
        Call.with(OptimiseCommandTest::interruptedByItsFirstLine, "optimise", Call.STATION, BUSY, "-o", file)
                .expect(0);

        assertThat(file).content().contains("\"feasible\"");
        Call.of("validate", Call.STATION, BUSY, file).expect(0);
    }

    @Test
    void aLimitBeforeAnyPlanExitsWithFour() throws IOException {
        Call call = Call.with(
                        usual -> new Invocation(usual.console(), usual.limits(), () -> Duration.ofSeconds(61), false),
                        "optimise",
                        Call.STATION,
                        BUSY,
                        "--json")
                .expect(4);

        assertThat(call.json().get("status").asText()).isEqualTo("limit");
    }

    @Test
    void plansTheRestWhenATrainIsUnserved() throws IOException {
        Path trains = Halt.timetable(folder, Halt.stop("A", 0, "out"), Halt.stop("N", 5, "north"));

        assertThat(Call.of("optimise", Halt.station(folder), trains).expect(3).out())
                .contains("1 of 2 trains, cost 40");
    }

    @ParameterizedTest
    @CsvSource({"--strategy,gradiant,gradient", "--objective,makespam,makespan"})
    void suggestsANameForAMisspeltOne(String option, String given, String meant) {
        assertThat(Call.of("optimise", Call.STATION, Call.SMALL, option, given)
                        .expect(2)
                        .err())
                .contains(given, meant);
    }

    private static Invocation interruptedByItsFirstLine(Invocation usual) {
        StringWriter err = new StringWriter() {
            @Override
            public void flush() {
                usual.limits().cancel();
            }
        };
        return new Invocation(new Console(new StringWriter(), err, false), usual.limits(), usual.age(), false);
    }
}
