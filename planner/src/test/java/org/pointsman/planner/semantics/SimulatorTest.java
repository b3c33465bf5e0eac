package org.pointsman.planner.semantics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.InputException;
import org.pointsman.planner.Tasks;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.Symbol;

class SimulatorTest {
    private GroundTask task;
    private Simulator simulator;

    private void start(String body, String init) {
        task = Tasks.ground(Tasks.domain(body), "(:init " + init + ") (:goal (and))");
        simulator = new Simulator(task, 1);
        simulator.settle();
    }

    private double value(String fluent) {
        return simulator.state().value(task.variables().fluent(Symbol.of(fluent)));
    }

    private boolean holds(String fact) {
        return simulator.state().holds(task.variables().fact(Symbol.of(fact)));
    }

    @Test
    void eventsCascadeInTheInitialStateAndAfterAnAction() {
        start(
                """
                (:predicates (a) (b)) (:functions (n))
                (:action again :parameters () :effect (a))
                (:event second :parameters () :precondition (b) :effect (and (not (b)) (increase (n) 1)))
                (:event first :parameters () :precondition (a) :effect (and (not (a)) (b)))
                """,
                "(a) (= (n) 0)");
        assertThat(value("n")).isEqualTo(1);
        simulator.take(task.actions().get(0));
        assertThat(value("n")).isEqualTo(2);
    }

    @Test
    void effectsReadTheOldStateAndDeletesComeFirst() {
        start(
                """
                (:predicates (p) (q)) (:functions (x) (y))
                (:action swap :parameters ()
                  :effect (and (p) (not (p)) (when (p) (q)) (assign (x) (y)) (assign (y) (x))))
                """,
                "(= (x) 1) (= (y) 2)");
        simulator.take(task.actions().get(0));
        assertThat(List.of(value("x"), value("y"))).containsExactly(2.0, 1.0);
        assertThat(List.of(holds("p"), holds("q"))).containsExactly(true, false);
    }

    @Test
    void anUndefinedFluentComparesFalseAndIncreasesFromZero() {
        start(
                """
                (:functions (x))
                (:action low :parameters () :precondition (< (x) 9) :effect (increase (x) 1))
                (:action notHigh :parameters () :precondition (not (>= (x) 9)) :effect (increase (x) 4))
                """,
                "");
        IntArrayList applicable = new IntArrayList();
        simulator.applicable(applicable);
        assertThat(applicable.toIntArray()).containsExactly(1);
        simulator.take(task.actions().get(1));
        assertThat(value("x")).isEqualTo(4);
    }

    @Test
    void anEventThatStaysEnabledIsNamed() {
        assertThatThrownBy(() -> start(
                        "(:functions (x)) (:event Drip :parameters () :precondition (> (x) 0) :effect (increase (x) 1))",
                        "(= (x) 1)"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("event (Drip) leaves itself enabled");
    }

    @Test
    void eventsThatEnableOneAnotherForEverAreAnError() {
        assertThatThrownBy(() -> start(
                        """
                        (:predicates (p))
                        (:event on :parameters () :precondition (not (p)) :effect (p))
                        (:event off :parameters () :precondition (p) :effect (not (p)))
                        """,
                        ""))
                .hasMessageContaining("without end");
    }

    @ParameterizedTest
    @CsvSource({
        "(>= (x) 30),10",
        "(> (x) 30),11",
        "(= (x) 12),4",
        "(>= (x) 31),11",
        "(or (> (x) 60) (>= (x) 9)),3",
        "(and (>= (x) 9) (>= (x) 60)),20",
        "(> (* (x) (x)) 900),1"
    })
    void theDeltaQueueJumpsToTheFirstStepThatCanMatter(String condition, long steps) {
        start(
                "(:predicates (rung)) (:functions (x)) (:process run :parameters () :effect (increase (x) (* #t 3)))"
                        + "(:event ring :parameters () :precondition (and (not (rung)) " + condition
                        + ") :effect (rung))",
                "(= (x) 0)");
        assertThat(simulator.stepsUntilChange(false)).isEqualTo(steps);
    }

    @Test
    void acceleratingFluentsAdvanceByEulerSteps() {
        start(
                """
                (:functions (d) (v))
                (:process move :parameters () :effect (and (increase (d) (* #t (v))) (increase (v) (* #t 2))))
                """,
                "(= (d) 0) (= (v) 0)");
        assertThat(simulator.stepsUntilChange(false)).isEqualTo(1);
        IntStream.range(0, 4).forEach(step -> simulator.pass(1));
        assertThat(value("d")).isEqualTo(0 + 2 + 4 + 6);
    }
}
