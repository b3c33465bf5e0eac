package org.pointsman.line.format.norway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.line.check.ScheduleChecker;
import org.pointsman.line.format.base.InvalidSolutionException;
import org.pointsman.line.model.Schedule;

class NorwayFileTest {
    private static final String INSTANCE =
            """
            TrainId=1 Delay=0 FreeRun=0
            T1 Train1 AimedDepartureTime=0 WaitTime=99 BaseTime=10 RunTime=100
            T2 Train1 AimedDepartureTime=130 WaitTime=20 BaseTime=0 RunTime=50

            TrainId=2 Delay=0 FreeRun=0
            T1 Train2 AimedDepartureTime=-70 WaitTime=0 BaseTime=0 RunTime=0
            """;
    private static final NorwayFile FILE = read(INSTANCE, DelayObjective.LINEAR);

    @ParameterizedTest
    @CsvSource({
        "110, 1, 0, 0, 1, 180",
        "111, 2, 1, 0, 2, 181",
        "230, 2, 1, 0, 2, 300",
        "231, 2, 1, 1, 2, 301",
        "290, 2, 1, 1, 2, 360",
        "291, 3, 1, 1, 3, 361"
    })
    void eachObjectiveStepsAtItsOwnDelay(int entry, long steps, long short1, long long1, long rounded, long linear) {
        assertThat(List.of(DelayObjective.values()))
                .map(objective -> {
                    NorwayFile file = read(INSTANCE, objective);
                    return ScheduleChecker.cost(file.problem(), file.read(solution(10, 130, entry)));
                })
                .containsExactly(steps, short1, long1, rounded, linear);
    }

    @Test
    void aPassOfNoLengthMayTouchAnotherTrainButNotFallInsideIt() {
        assertThat(faults(solution(10, 130, 10))).isEmpty();
        assertThat(faults(solution(10, 130, 110))).isEmpty();
        assertThat(faults(solution(10, 130, 11)))
                .containsExactly("train 2 takes T1 at 11, while train 1 has held it since 10");
    }

    @Test
    void runningAndWaitingTimesHold() {
        assertThat(faults(solution(9, 130, 0)))
                .containsExactly("train 1 starts track T1 at 9, before the earliest time 10");
        assertThat(faults(solution(10, 129, 0)))
                .containsExactly(
                        "train 1 spends 19 on the station after track T1, from 110 to 129, but needs at least 20");
        assertThat(faults(solution(10, 5, 0))).isNotEmpty();
    }

    @Test
    void bothFormsOfASolutionGiveTheScheduleThatIsWritten() {
        Schedule schedule = FILE.read(solution(10, 140, 3));
        String listed = INSTANCE.replace("RunTime=100", "RunTime=100 OptSolTime=10")
                .replace("RunTime=50", "RunTime=50 OptSolTime=140")
                .replace("RunTime=0", "RunTime=0 OptSolTime=3");

        assertThat(FILE.read(new Source("s", listed))).isEqualTo(schedule);
        assertThat(FILE.write(schedule)).isEqualTo("{\n  \"1\": [10, 140],\n  \"2\": [3]\n}\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            {"1": [10, 130]}                     | train 2 is left out
            {"1": [10], "2": [0]}                | each of its 2 tracks, but has 1
            {"1": [10, 130], "2": [0], "3": [0]} | no train 3
            """)
    void aSolutionNeedsExactlyTheTrainsAndTheirTracks(String text, String message) {
        assertThatThrownBy(() -> FILE.read(new Source("s", text)))
                .isInstanceOf(InvalidSolutionException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            RunTime=50  | RunTime=-1          | line.txt:3: RunTime is out of range
            RunTime=50  | RunTime=99999999999 | RunTime is out of range
            RunTime=50  | RunTime=5o          | expected a whole number
            RunTime=50  | Runtime=50          | Did you mean "RunTime"?
            RunTime=50  | ''                  | RunTime is missing
            RunTime=50  | BaseTime=50         | BaseTime is given twice
            T2 Train1   | T2 Train2           | expected Train1
            TrainId=2   | TrainId=1           | train 1 is listed twice
            TrainId=1   | Id=1                | line.txt:1: expected a train's header
            """)
    void badInputIsNamed(String good, String bad, String message) {
        assertThatThrownBy(() -> read(INSTANCE.replace(good, bad), DelayObjective.LINEAR))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static List<String> faults(Source solution) {
        return ScheduleChecker.check(FILE.problem(), FILE.read(solution)).stream()
                .map(violation -> violation.describe(FILE))
                .toList();
    }

    private static Source solution(int first, int second, int other) {
        return new Source("solution.json", "{\"1\": [" + first + ", " + second + "], \"2\": [" + other + "]}");
    }

    private static NorwayFile read(String text, DelayObjective objective) {
        return NorwayFile.read(new Source("line.txt", text), objective);
    }
}
