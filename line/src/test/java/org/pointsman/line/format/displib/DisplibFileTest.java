package org.pointsman.line.format.displib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.testing.SharedData;
import org.pointsman.line.check.ScheduleChecker;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.ResourceUse;
import org.pointsman.line.model.Schedule;

class DisplibFileTest {
    private static final String PROBLEM =
            """
            {"trains": [[
              {"start_lb": 5, "min_duration": 10, "successors": [1],
               "resources": [{"resource": "a", "release_time": 2}, {"resource": "a", "release_time": 7}]},
              {"successors": [2]}, {"successors": []}]],
             "objective": [{"type": "op_delay", "train": 0, "operation": 2, "threshold": -5, "coeff": 2}]}
            """;

    @Test
    void aResourceNamedTwiceHasItsLongestRelease() {
        assertThat(read(PROBLEM).problem().train(0).operation(0).uses()).containsExactly(new ResourceUse(0, 7));
    }

    @Test
    void aSolutionIsReadAsWrittenAndAWrongCostIsAWarning() {
        List<Diagnostic> warnings = new ArrayList<>();
        DisplibFile file = DisplibFile.read(new Source("p", PROBLEM), warnings::add);
        Schedule schedule = new Schedule(List.of(new Event(5, 0, 0), new Event(15, 0, 1), new Event(15, 0, 2)));
        String text = file.write(schedule);

        assertThat(text).contains("\"objective_value\": 40");
        assertThat(file.read(new Source("s", text))).isEqualTo(schedule);
        assertThat(warnings).isEmpty();
        assertThat(file.read(new Source("s", text.replace("40", "41")))).isEqualTo(schedule);
        assertThat(warnings).singleElement().asString().contains("41 is not the solution's cost");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            "start_lb": 5       | "start_lb": -5          | trains[0][0].start_lb: -5 is out of range
            "start_lb": 5       | "start_lb": 1000000000  | is out of range
            "start_lb": 5       | "start_lb": 999999990   | add up to 1000000007
            "start_lb": 5       | "start_lb": 5.5         | expected a whole number
            "start_lb": 5       | "max_duration": 5       | unknown field "max_duration"
            "successors": [1]   | "successors": [0]       | 0 is not a later operation
            "successors": [1]   | "successors": [3]       | 3 is not a later operation
            "successors": [1]   | "successors": [2]       | no operation leads to this one
            "successors": [2]   | "successors": []        | the list is empty
            "operation": 2      | "operation": 3          | there is no operation 3
            "train": 0          | "train": 1              | there is no train 1
            "coeff": 2          | "coeff": 20000000000    | could overflow
            op_delay            | op_early                | unknown value
            """)
    void badInputIsNamed(String good, String bad, String message) {
        assertThatThrownBy(() -> read(PROBLEM.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"headway1, 34", "swapping1, 30", "swapping2, 15"})
    void theLibrarysOwnSolutionsAreValid(String name, long cost) {
        DisplibFile file = DisplibFile.read(tiny("displib_testinstances_" + name), Warnings.ignored());
        Schedule schedule = file.read(tiny("displib_solution_testinstances_" + name));

        assertThat(ScheduleChecker.check(file.problem(), schedule)).isEmpty();
        assertThat(ScheduleChecker.cost(file.problem(), schedule)).isEqualTo(cost);
    }

    private static Source tiny(String name) {
        return Source.read(SharedData.path("data/displib/tiny/" + name + ".json"));
    }

    private static DisplibFile read(String text) {
        return DisplibFile.read(new Source("problem.json", text), Warnings.ignored());
    }
}
