package org.pointsman.line.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class StagnationTest {
    private long seconds = 100;
    private final Stagnation stagnation = new Stagnation(Duration.ofSeconds(2), () -> seconds * 1_000_000_000);

    @Test
    void waitsTheLeastTimeAfterAnEarlyImprovement() {
        assertThat(stagnation.remaining(50)).hasSeconds(2);
        seconds += 1;
        assertThat(stagnation.remaining(40)).hasSeconds(2);
        seconds += 2;
        assertThat(stagnation.remaining(40)).isZero();
    }

    @Test
    void waitsAsLongAgainAfterALateImprovement() {
        seconds += 7;
        assertThat(stagnation.remaining(40)).hasSeconds(7);
        seconds += 6;
        assertThat(stagnation.remaining(39))
                .as("a gain of 2.5%% is no progress")
                .hasSeconds(1);
    }
}
