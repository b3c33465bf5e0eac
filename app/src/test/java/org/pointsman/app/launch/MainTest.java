package org.pointsman.app.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pointsman.app.launch.Call.SMALL;
import static org.pointsman.app.launch.Call.STATION;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pointsman.app.shell.Invocation;

class MainTest {
    @TempDir
    Path folder;

    @Test
    void everyCommandHasHelpWithAnExample() {
        String overview = Call.of("--help").expect(0).out();
        for (String name : Commands.NAMES) {
            assertThat(overview).contains("\n  " + name + " ");
            assertThat(Call.of(name, "--help").expect(0).out()).contains("Example", "--json", "--time-limit", "--seed");
            assertThat(Call.of(name, "--version").expect(0).out()).matches("pointsman \\d+\\.\\d+.*\n");
        }
    }

    @Test
    void everyRehearsedCommandSucceeds() {
        for (List<String> command : CdsTrainingRun.commands(Path.of("../instances"), folder)) {
            Call.of(command.toArray()).expect(0);
        }
    }

    @Test
    void badUsageGetsARemedy() {
        assertThat(refused()).contains("Usage:");
        assertThat(refused("pln")).contains("Did you mean \"plan\"?");
        assertThat(refused("plan")).contains("pointsman plan STATION TIMETABLE");
        assertThat(refused("plan", STATION, SMALL, "--jsno")).contains("Did you mean --json?");
        assertThat(refused("plan", STATION, SMALL, "--time-limit", "NaN")).contains("not a number");
        assertThat(refused("plan", STATION, SMALL, "--time-limit", 0)).contains("above 0");
        assertThat(refused("plan", STATION, SMALL, "--step", 2)).contains("--step does not apply to a station");
        assertThat(refused("encode", STATION, SMALL)).contains("-o DIR");
    }

    @Test
    void badInputIsNamed() throws IOException {
        assertThat(refused("plan", STATION)).contains("half of a pair");
        assertThat(refused("plan", SMALL, STATION)).contains("this is a timetable, where a station is expected");
        assertThat(refused("plan", STATION, "absent.json")).contains("absent.json: no such file");
        assertThat(refused("plan", STATION, Files.writeString(folder.resolve("a"), " ")))
                .contains("empty");
        assertThat(refused("plan", STATION, Files.writeString(folder.resolve("b"), "hello")))
                .contains("neither");
    }

    @Test
    void aBadOutputIsRefusedBeforeAnyInputIsRead() throws IOException {
        Path copy = Files.copy(SMALL, folder.resolve("trains.json"));
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), copy);
        Path domain = Files.writeString(folder.resolve("domain.pddl"), "");

        assertThat(refused("plan", "absent", copy, "-o", "plan.xls")).contains(".json, .csv, .xlsx or .txt");
        assertThat(refused("plan", "absent", copy, "-o", link)).contains("would replace the input");
        assertThat(refused("plan", "absent", copy, "-o", copy.resolve("plan.json")))
                .contains("is not a folder");
        assertThat(refused("encode", "absent", copy, "--domain", domain, "-o", folder))
                .contains("would replace");
        assertThat(copy).hasSameBinaryContentAs(SMALL);
    }

    @Test
    void theTimeLimitCountsFromTheStartOfTheProcess() throws IOException {
        Path plan = folder.resolve("plan.json");

        Call call = Call.with(
                aged(() -> Duration.ofHours(2)), "plan", STATION, SMALL, "--time-limit", 3600, "--json", "-o", plan);

        assertThat(call.expect(4).json().get("status").asText()).isEqualTo("limit");
        assertThat(plan).doesNotExist();
    }

    @Test
    void aCancelBeforeAnyPlanIsALimit() {
        UnaryOperator<Invocation> cancelled = invocation -> {
            invocation.limits().cancel();
            return invocation;
        };

        assertThat(Call.with(cancelled, "plan", STATION, SMALL).expect(4).err()).contains("stopped before a plan");
    }

    @Test
    void runningOutOfMemoryBeforeASearchIsBadInput() {
        Supplier<Duration> exhausted = () -> {
            throw new OutOfMemoryError();
        };

        Call call = Call.with(aged(exhausted), "plan", STATION, SMALL, "--time-limit", 9);

        assertThat(call.expect(2).err()).contains("does not fit", "-Xmx");
    }

    @Test
    void aFaultTakesOneLineUnlessDebugging() {
        Supplier<Duration> broken = () -> {
            throw new IllegalStateException("no\nclock");
        };
        UnaryOperator<Invocation> debugging = plain -> new Invocation(plain.console(), plain.limits(), broken, true);
        Object[] command = {"plan", STATION, SMALL, "--time-limit", 9};

        assertThat(Call.with(aged(broken), command).expect(70).err())
                .hasLineCount(1)
                .contains("clock");
        assertThat(Call.with(debugging, command).expect(70).err()).contains("at org.pointsman.");
    }

    private static UnaryOperator<Invocation> aged(Supplier<Duration> age) {
        return plain -> new Invocation(plain.console(), plain.limits(), age, false);
    }

    private static String refused(Object... arguments) {
        Call call = Call.of(arguments).expect(2);
        assertThat(call.out()).isEmpty();
        return call.err();
    }
}
