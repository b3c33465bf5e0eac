package org.pointsman.benchmarks.bigm;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.Source;
import org.pointsman.line.format.norway.DelayObjective;
import org.pointsman.line.format.norway.NorwayFile;
import org.pointsman.line.model.LineProblem;

class BigMTest {
    /** They meet on T2: either train 1 waits 350 s, or train 2 waits 250 s. */
    private static final String MEETING =
            """
            TrainId=1 Delay=0 FreeRun=0
            T1 Train1 AimedDepartureTime=0 WaitTime=0 BaseTime=0 RunTime=100
            T2 Train1 AimedDepartureTime=100 WaitTime=0 BaseTime=100 RunTime=300

            TrainId=2 Delay=0 FreeRun=0
            T2 Train2 AimedDepartureTime=150 WaitTime=0 BaseTime=150 RunTime=300
            T1 Train2 AimedDepartureTime=460 WaitTime=10 BaseTime=460 RunTime=100
            """;

    @ParameterizedTest
    @CsvSource({"STEPS3, 2", "STEP1_180, 1", "STEP1_300, 0", "ROUNDED180, 2", "LINEAR, 250"})
    void findsTheOptimumEitherWay(DelayObjective objective, long optimum) {
        LineProblem problem =
                NorwayFile.read(new Source("meeting.txt", MEETING), objective).problem();

        assertThat(BigM.optimum(problem, BigM.Engine.HIGHS, true, Duration.ofMinutes(1)))
                .hasValue(optimum);
        assertThat(BigM.optimum(problem, BigM.Engine.SCIP, false, Duration.ofMinutes(1)))
                .hasValue(optimum);
    }
}
