package org.pointsman.grammar.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pointsman.grammar.text.Texts.problem;
import static org.pointsman.grammar.text.Texts.yard;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.InputException;
import org.pointsman.grammar.tree.Domain;
import org.pointsman.grammar.tree.LiftedTask;

class PrinterTest {
    @Test
    void aDomainIsIndented() {
        Domain domain = new Texts()
                .domain("(define(domain D)(:requirements :time :fluents)(:functions Time)"
                        + "(:process Tick :effect(increase Time(* 2.0 #t))))");

        assertThat(PddlPrinter.print(domain))
                .isEqualTo(
                        """
                        (define (domain D)
                          (:requirements :time :fluents)
                          (:functions
                            (Time))
                          (:process Tick
                            :parameters ()
                            :precondition (and)
                            :effect (increase (Time) (* 2 #t))))
                        """);
    }

    @ParameterizedTest
    @CsvSource({"5.0,5", "-0.0,0", "0.1,0.1", "1e-7,0.0000001", "-2.5e20,-250000000000000000000"})
    void numbersArePlain(double value, String text) {
        assertThat(PddlPrinter.number(value)).isEqualTo(text);
    }

    @Property(tries = 300, seed = "1")
    void numbersReadBackExactly(@ForAll long bits) {
        double value = Double.longBitsToDouble(new SplittableRandom(bits).nextLong() & ~(1L << 52));

        assertThat(Double.parseDouble(PddlPrinter.number(value))).isEqualTo(value);
    }

    @Property(tries = 200, seed = "2")
    void aTaskSurvivesPrinting(@ForAll long seed) {
        RandomPddl random = new RandomPddl(seed);
        LiftedTask task = new Texts().task(yard(random.operators()), problem(random.problemSections()));

        assertThat(new Texts().task(PddlPrinter.print(task.domain()), PddlPrinter.print(task.problem())))
                .isEqualTo(task);
    }

    @Property(tries = 1000, seed = "3")
    void aDamagedTaskIsRefusedWithItsFileOrSurvivesPrinting(@ForAll long seed) {
        RandomPddl random = new RandomPddl(seed);
        String domain = yard(random.operators());
        String problem = problem(random.problemSections());
        LiftedTask task;
        try {
            task = seed % 2 == 0
                    ? new Texts().task(random.damage(domain), problem)
                    : new Texts().task(domain, random.damage(problem));
        } catch (InputException e) {
            assertThat(e.getMessage()).containsPattern("^[dp]\\.pddl:\\d+:\\d+: ");
            return;
        }
        assertThat(new Texts().task(PddlPrinter.print(task.domain()), PddlPrinter.print(task.problem())))
                .isEqualTo(task);
    }
}
