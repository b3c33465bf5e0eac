package org.pointsman.common.progress;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final List<String> heard = new ArrayList<>();
    private long millis = 250;
    private final Progress<long[]> progress = new Progress<>(
            () -> Duration.ofMillis(millis),
            state -> state[0],
            10,
            (time, state) -> heard.add(time.toMillis() + ": " + state[0] + " >= " + state[1]));

    @Test
    void aSolutionComesAtOnceAndABoundWithTheNextFlush() {
        progress.accept(new long[] {Progress.UNSOLVED, 90});
        progress.accept(new long[] {200, 100});
        millis = 400;
        progress.accept(new long[] {200, 120});
        progress.accept(new long[] {200, 150});
        assertThat(heard).containsExactly("250: 200 >= 100");

        millis = 600;
        progress.flush();
        progress.flush();
        assertThat(heard).containsExactly("250: 200 >= 100", "400: 200 >= 150");
    }

    @Test
    void aFloodIsThinnedButItsLastSolutionIsPassedOn() {
        for (int cost = 600; cost > 100; cost--) {
            progress.accept(new long[] {cost, 100});
            millis++;
        }
        progress.close();

        assertThat(heard).hasSize(11).endsWith("749: 101 >= 100");
        assertThat(progress.solutions()).isEqualTo(500);
        assertThat(progress.firstSolution()).hasMillis(250);
        assertThat(progress.bestSolution()).hasMillis(749);
    }
}
