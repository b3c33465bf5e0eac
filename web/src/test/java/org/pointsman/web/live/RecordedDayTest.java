package org.pointsman.web.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pointsman.web.testing.Morning.at;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.sheets.SheetOptions;
import org.pointsman.station.files.ActualTimes;
import org.pointsman.station.model.TrainStatus;
import org.pointsman.web.desk.Desk;
import org.pointsman.web.testing.Morning;

class RecordedDayTest {
    private static final String ACTUAL =
            """
            train,arrival,departure,platform,cancelled
            RE 1,8:33,8:36,2,
            B2,,,,both
            """;

    @Test
    void revealsEachFactAtItsTimeHoweverFastTheClockRuns() {
        AtomicLong millis = new AtomicLong();
        try (Desk desk = Morning.desk(null, millis, fault -> {})) {
            List<ActualTimes.Actual> actuals = ActualTimes.read(
                    "actual.csv",
                    ACTUAL.getBytes(StandardCharsets.UTF_8),
                    SheetOptions.DEFAULT,
                    Morning.scenario(),
                    Warnings.ignored());
            RecordedDay replay = new RecordedDay(desk, "actual.csv", actuals, 60);

            assertThat(replay.advance()).isTrue();
            assertThat(replay.advance()).as("the clock has not moved").isFalse();
            assertThat(report(desk).delay()).isEqualTo(480);
            assertThat(desk.state().situation().scenario().trains()).hasSize(8);

            millis.addAndGet(3_600_000);
            replay.advance();
            assertThat(desk.state().situation().scenario().trains()).hasSize(7);
            assertThat(desk.now()).as("the clock waits for the next fact").isEqualTo(at(8, 33));
            replay.advance();
            assertThat(report(desk).arrived()).isEqualTo(at(8, 33));
            assertThat(report(desk).departed()).isNull();
            replay.advance();
            assertThat(report(desk).departed()).isEqualTo(at(8, 36));
            assertThat(report(desk).platform().id()).isEqualTo("2");
            assertThat(replay.status().notes()).isEmpty();
            assertThat(desk.now()).isGreaterThan(at(10, 0));
        }
    }

    private static TrainStatus report(Desk desk) {
        return desk.state().situation().scenario().restrictions().reports().get("a1");
    }
}
