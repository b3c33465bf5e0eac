package org.pointsman.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.pointsman.line.model.Schedule;
import org.pointsman.line.search.LineResult;

class LineProgressTest {
    @Test
    void printsTheFirstScheduleAndThenOnlyTheLatest() {
        StringWriter err = new StringWriter();
        AtomicLong seconds = new AtomicLong();
        LineProgress progress = new LineProgress(
                new Console(new StringWriter(), err, false), () -> Duration.ofSeconds(seconds.incrementAndGet()), -5);
        for (int cost = 1000; cost > 100; cost--) {
            progress.accept(new LineResult(Optional.of(new Schedule(List.of())), cost, 50));
        }
        progress.close();

        assertThat(err).hasToString("1.00 s: cost 995, bound 45\n900.00 s: cost 96, bound 45\n");
        assertThat(progress.firstSolution()).isEqualTo(Duration.ofSeconds(1));
    }
}
