package org.pointsman.grammar.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.PddlPlan;

class PlanReadingTest {
    private static PddlPlan read(String text) {
        return PddlReader.plan(new Source("plan.txt", text));
    }

    private static PddlPlan.Step step(double time, double duration, String operator, String... arguments) {
        return new PddlPlan.Step(
                time, Name.of(operator), Stream.of(arguments).map(Name::of).toList(), duration);
    }

    @Test
    void anUntimedPlanPrintsWithoutTimes() {
        PddlPlan plan = read("; by hand\r\n(go t1 p1)\r\n\r\n  ( stop ) ; at last\r\n");

        assertThat(plan).isEqualTo(new PddlPlan(List.of(step(0, 0, "go", "t1", "p1"), step(0, 0, "stop")), 0));
        assertThat(plan.steps().get(1).operator().line()).isEqualTo(4);
        assertThat(PddlPrinter.print(plan)).isEqualTo("(go t1 p1)\n(stop)\n");
    }

    @Test
    void aTimedPlanKeepsItsOrderAndItsEnd() {
        String text = "5.0: (go t1) [2.5]\n0.001: (stop)\n10.0: @PlanEND\n";

        assertThat(read(text)).isEqualTo(new PddlPlan(List.of(step(5, 2.5, "go", "t1"), step(0.001, 0, "stop")), 10));
        assertThat(PddlPrinter.print(read(text))).isEqualTo(text);
    }

    @Test
    void aPlanEndsNoEarlierThanItsLastActionDoes() {
        assertThat(read("5: (go) [2]\n6: @PlanEND").end()).isEqualTo(7);
    }

    @Test
    void theOlderLogHasDecimalCommas() {
        PddlPlan plan = read(
                """
                Domain parsed
                (After AIBR):12
                Problem Solved
                (0,00000,5,50000)------>waiting
                5,50000: (arrive )
                (5,50000,8,00000)------>waiting

                Plan-Length:3
                Metric (Plan):0.0
                """);

        assertThat(plan).isEqualTo(new PddlPlan(List.of(step(5.5, 0, "arrive")), 8));
    }

    @Test
    void ofSeveralPlansInALogTheLastCounts() {
        PddlPlan plan = read(
                """
                Problem Solved

                Found Plan:
                0: (slow)
                Plan-Length:1
                 g(n)= 1.0 h(n)=0.0
                Problem Solved

                Found Plan:
                0: -----waiting---- [5.0]
                5.0: (fast t1)
                5.0: -----waiting---- [9.0]

                Plan-Length:1
                Planning Time (msec): 40
                """);

        assertThat(plan).isEqualTo(new PddlPlan(List.of(step(5, 0, "fast", "t1")), 9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "; nothing to do\n", "Problem Solved\n\nFound Plan:\n\nPlan-Length:0\n"})
    void aPlanMayBeEmpty(String text) {
        assertThat(read(text)).isEqualTo(new PddlPlan(List.of(), 0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2: (go",
                "2: go)",
                "2 (go)",
                "2: ()",
                "-2: (go)",
                "2: (go) [x]",
                "2: (go) (go)",
                "go t1",
                "(go)",
                "x: (go)",
                "x: go t1)",
                "2:",
                "1e999: (go)",
                "2: (go ?t)"
            })
    void aMalformedStepIsNeverSkipped(String line) {
        for (String heading : List.of("", "Found Plan:")) {
            assertThatThrownBy(() -> read(heading + "\n1: (start)\n" + line + "\n3: (stop)\n"))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith("plan.txt:3:");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"hello", "Domain parsed\n(After AIBR):12\nProblem unsolvable", "Plan-Length:3", "{\"a\": 1}"})
    void aFileWithoutAPlanIsRefused(String text) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining("holds no plan");
    }
}
