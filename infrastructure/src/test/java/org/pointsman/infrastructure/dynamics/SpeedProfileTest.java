package org.pointsman.infrastructure.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.testing.SharedData;
import org.pointsman.infrastructure.testing.Oakmere;
import org.pointsman.station.testing.Halt;

class SpeedProfileTest {
    /** It gains and loses 0.5 m/s², and meets no resistance. */
    private static final TrainClass IDEAL = new TrainClass(
            "ideal",
            100,
            100,
            1,
            200,
            0.5,
            List.of(new TrainClass.Effort(0, 50_000)),
            new TrainClass.Resistance(0, 0, 0),
            true);

    private static double seconds(double length, RunningPath.Section... sections) {
        return SpeedProfile.leastRunningTime(IDEAL, new RunningPath(List.of(sections), length), "path");
    }

    @Test
    void itAcceleratesCruisesAndBrakes() {
        assertThat(seconds(2_000, new RunningPath.Section(0, 72, 0))).isCloseTo(40 + 60 + 40, within(0.05));
    }

    @Test
    void aLimitHoldsUntilTheTailHasPassed() {
        // 20 s to 10 m/s, 50 s at it until the head is at 600 m, 20 s to 20 m/s, 35 s at it, and 40 s of braking.
        assertThat(seconds(2_000, new RunningPath.Section(0, 36, 0), new RunningPath.Section(500, 72, 0)))
                .isCloseTo(165, within(0.1));
    }

    @Test
    void aGradientTakesFromTheAcceleration() {
        double acceleration = 0.5 - 0.025 * 9.80665;
        assertThat(seconds(2_000, new RunningPath.Section(0, 72, 25)))
                .isCloseTo(100 + 10 / acceleration + 20, within(0.05));
    }

    @Test
    void aTrainThatCannotClimbIsRefused() {
        assertThatThrownBy(() -> seconds(2_000, new RunningPath.Section(0, 72, 60)))
                .hasMessageContaining("stalls 0 m along");
    }

    @Test
    void railtoolkitsVehiclesAddUp() {
        TrainClass railcar = Railtoolkit.trains(new Source("t", Oakmere.text("railcar.yaml")))
                .get(0);
        assertThat(List.of(railcar.length(), railcar.mass(), railcar.braking(), railcar.maxSpeed()))
                .containsExactly(80.0, 160.0, 0.6, 120.0);
        assertThat(railcar.tractiveEffort()).contains(new TrainClass.Effort(40, 90_000));
        assertThat(railcar.resistance().constant())
                .isCloseTo(2 * 9.80665 * (2.8 * 40 + 1.5 * 25 + 4 * 65 * 0.15 * 0.15), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[car, car]|[car, cart]|no vehicle",
                "mass: 65|mass: 6,5|decimal point",
                "multiple unit|passenger|needs a traction unit",
                "[20, 90000]|[20, 90000|not YAML"
            })
    void aFaultyTrainIsRefusedWithItsLine(String right, String wrong, String message) {
        assertThatThrownBy(() -> Railtoolkit.trains(
                        new Source("t", Oakmere.text("railcar.yaml").replace(right, wrong))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message)
                .hasMessageMatching("(?s)t:\\d+.*");
    }

    @Test
    void itAgreesWithTrainRuns() throws IOException {
        Path folder = SharedData.path("data/running-times");
        for (String line : Files.readAllLines(folder.resolve("reference.csv")).subList(1, 13)) {
            String[] cells = line.split(",", -1);
            TrainClass train = Railtoolkit.trains(Source.read(folder.resolve("trains/" + cells[0] + ".yaml")))
                    .get(0);
            RunningPath path =
                    Railtoolkit.path(Source.read(folder.resolve("paths/" + cells[1] + ".yaml")), Halt.NO_WARNINGS);
            assertThat(SpeedProfile.leastRunningTime(train, path, ""))
                    .as(line)
                    .isCloseTo(Double.parseDouble(cells[2]), withinPercentage(1));
        }
    }
}
