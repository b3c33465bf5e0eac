package org.pointsman.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StressCommandsTest {
    private static final Path STATION = Path.of("../instances/wrenfield-cross/station.json");
    private static final Path SMALL = Path.of("../instances/wrenfield-cross/small.json");

    @TempDir
    Path folder;

    private Path optimise(int buffer) {
        Path plan = folder.resolve(buffer + ".json");
        Call.of("optimise", STATION, SMALL, "--buffer", buffer, "-o", plan).expect(0);
        return plan;
    }

    private static Call stress(Path plan, Object... options) {
        return Call.of(Stream.concat(Stream.of("robust", "stress", STATION, SMALL, plan), Stream.of(options))
                .toArray());
    }

    @Test
    void aPlanStatesItsBufferAndValidateChecksIt() throws IOException {
        Path plan = optimise(120);

        assertThat(Call.of("validate", STATION, SMALL, plan).expect(0).out()).contains("buffer 120 s");
        assertThat(Call.of("validate", STATION, SMALL, plan, "--buffer", 121, "--json")
                        .expect(1)
                        .json()
                        .at("/violations/0/rule")
                        .asText())
                .isEqualTo("buffer");
        assertThat(Files.readString(optimise(0))).doesNotContain("buffer");
        assertThat(Call.of("optimise", STATION, SMALL, "--buffer", 120).out())
                .contains("optimal among plans with a buffer of 120 s");
    }

    @Test
    void aBufferCostsTimeAndSavesKnockOnDelay() throws IOException {
        JsonNode tight = stress(optimise(0), "--no-repair", "--json").expect(0).json();
        JsonNode loose =
                stress(optimise(120), "--no-repair", "--json").expect(0).json();

        assertThat(loose.get("cost").asLong()).isGreaterThan(tight.get("cost").asLong());
        assertThat(loose.at("/plannedOrder/knockOn/mean").asDouble())
                .isLessThan(tight.at("/plannedOrder/knockOn/mean").asDouble());
        assertThat(loose.has("repair")).isFalse();
    }

    @Test
    void everyFormStatesTheDelaysAndTheGain() throws IOException {
        Path csv = folder.resolve("days.csv");
        Call call = stress(optimise(0), "--days", 20, "--repaired-days", 5, "--entry-share", 0.5, "-o", csv)
                .expect(0);

        assertThat(call.out())
                .contains("at entry 50% of trains, mean 120 s", "done: 20 days, 20 of them checked", "5 repaired");
        assertThat(Files.readString(csv)).contains("entryShare,,0.5", "repair,gain,knockOn,5,");
    }

    @Test
    void badOptionsAndPlansAreRefused() throws IOException {
        Path plan = optimise(0);

        assertThat(stress(plan, "--entry-share", "NaN").expect(2).err()).contains("--entry-share is NaN");
        assertThat(stress(plan, "--days", 0).expect(2).err()).contains("--days is 0");
        assertThat(stress(Files.writeString(plan, "{\"trains\": []}")).expect(1).out())
                .contains("is missing");
        assertThat(Call.of("optimise", STATION, SMALL, "--buffer", -1).expect(2).err())
                .contains("--buffer is -1");
        Call.of("optimise", STATION, SMALL, "--buffer", 5, "--strategy", "goals", "--time-limit", 60)
                .expect(0);
    }
}
