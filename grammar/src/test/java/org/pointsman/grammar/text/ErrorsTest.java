package org.pointsman.grammar.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pointsman.grammar.text.Texts.action;
import static org.pointsman.grammar.text.Texts.error;
import static org.pointsman.grammar.text.Texts.errors;
import static org.pointsman.grammar.text.Texts.problem;
import static org.pointsman.grammar.text.Texts.yard;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.grammar.tree.Domain;

class ErrorsTest {
    @Test
    void anErrorShowsItsPlaceItsLineAndTheMend() {
        assertThat(error(yard("(:action a :effect (opne))")))
                .hasToString(
                        """
                        d.pddl:7:21: unknown predicate "opne"
                          | (:action a :effect (opne)))
                          |                     ^
                          Did you mean "open"?""");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            (:action a :parameters (?t - trian))                        | unknown type "trian"
            (:action a :effect (at ?t p1))                              | unknown variable "?t"
            (:action a :effect (and (forall (?t) (at ?t p1)) (at ?t p1))) | unknown variable "?t"
            (:action a :parameters (?t ?T))                             | ?T is declared twice
            (:action a :parameters (t))                                 | expected a variable but found "t"
            (:action a :effect (at p1))                                 | "at" takes 2 arguments, not 1
            (:action a :effect (at p1 p1))                              | must be of type train, but "p1" is of type platform
            (:action a :parameters (?p - platform) :effect (at ?p ?p))  | must be of type train
            (:action a :effect (clock))                                 | is a function, not a predicate
            (:action a :precondition (> (open) 1))                      | is a predicate, not a function
            (:action a :parameters (?t) :precondition (> ?t 1))         | is an object, not a number
            (:action a :precondition (> (clock) 1.2.3))                 | "1.2.3" is not a number
            (:action a :precondition (> (clock) 1e999))                 | too large
            (:action a :precondition (> (clock) 1,5))                   | unexpected character ","
            (:action a :precondition (> (/ 1 2 3) 1))                   | "/" takes two operands, not 3
            (:action a :precondition (> (sqrt (clock)) 1))              | "sqrt" is not supported
            (:action a :precondition (> (total-time) 1))                | total-time stands outside the metric
            (:action a :precondition (> (clock)))                       | expected a number or a function but found ")"
            (:action a :precondition (not (open) (open)))               | expected ")" but found "("
            (:action a :precondition (adn (open)))                      | Did you mean "and"
            (:action a :precondition (and (open) :effect (open))        | ":effect" is out of place
            (:action a :precondtion (open))                             | Did you mean ":precondition"
            (:action a :effect (open) :effect (open))                   | cannot take this :effect
            (:action a :effect (increase (clock) #t))                   | #t stands outside a continuous effect
            (:action a :effect (increase (clock) ?duration))            | ?duration stands outside a durative action
            (:action a :effect (at end (open)))                         | "at end" stands outside a durative action
            (:action a) (:event A)                                      | "A" is also defined on line 7
            (:process a :effect (open))                                 | a process changes "open" at an instant
            (:process a :effect (increase (clock) 1))                   | a process changes "clock" at an instant
            (:process a :effect (assign (clock) #t))                    | a process changes "clock" at an instant
            (:durative-action a)                                        | has no :duration
            (:durative-action a :duration () :condition (open))         | does not say when it must hold
            (:durative-action a :duration () :effect (open))            | does not say when it changes "open"
            (:types a - b b - c c - a)                                  | descends from itself
            (:predicates (open ?x))                                     | declared twice, with different parameters
            (:functions (driver) - train)                               | object fluents are not supported
            (:derived (open) (not (open)))                              | recurse through a negation
            (:derived (open) (and)) (:action a :effect (open))          | only its rules can set it
            (:action a :precondition (preference nice (open)))          | "preference" is not supported
            (:constraints (sometime (open)))                            | "sometime" is not supported
            (:acton a)                                                  | Did you mean ":action"
            (:action a :effect (and (open)                              | the file ends before this bracket is closed
            """)
    void aFaultInADomainIsNamed(String text, String message) {
        Diagnostic error = error(yard(text));

        assertThat(error.cause() + " " + error.remedy()).contains(message);
        assertThat(error.line()).isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            (:init)                                              | the problem has no goal
            (:goal (at t2 p1))                                   | unknown object "t2"
            (:goal (> (clokc) 1))                                | Did you mean "clock"
            (:goal ()) (:goal ())                                | a second :goal
            (:init (open) (not (open))) (:goal ())               | (open) is both true and false
            (:init (= (clock) 1) (= clock 2)) (:goal ())         | (clock) is already set to 1 on line 2
            (:init (= (clock) (speed t1))) (:goal ())            | is not a number
            (:init (at -1 (open))) (:goal ())                    | this time is negative
            (:goal ()) (:metric minimze (clock))                 | Did you mean "minimize"
            (:goal ()) (:constraints (sometime (open)))          | "sometime" is not supported
            """)
    void aFaultInAProblemIsNamed(String text, String message) {
        assertThat(errors(() -> new Texts().task(yard(""), problem(text))))
                .singleElement()
                .asString()
                .startsWith("p.pddl:")
                .contains(message);
    }

    @Test
    void theWrongKindOfFileIsNamed() {
        assertThat(error(problem("")).cause()).isEqualTo("this is a problem, not a domain");
        assertThat(error("").cause()).isEqualTo("expected a PDDL domain but found the end of the file");
    }

    @Test
    void theErrorsOfBothFilesComeTogether() {
        List<Diagnostic> errors =
                errors(() -> new Texts().task(action("(shut)", "(at t9 ?p)"), problem("(:goal (x))")));

        assertThat(errors).extracting(Diagnostic::file).containsExactly("d.pddl", "d.pddl", "p.pddl");
    }

    @Test
    void aFloodOfErrorsIsCut() {
        String unknown = IntStream.range(0, 500).mapToObj(i -> "(q" + i + ")").collect(Collectors.joining());

        List<Diagnostic> errors = errors(() -> new Texts().domain(action("(and " + unknown + ")", "()")));

        assertThat(errors).hasSize(21);
        assertThat(errors.get(20).cause()).isEqualTo("and 480 more errors");
    }

    @Test
    void nestingIsReadUpToTheLimitAndRefusedBeyond() {
        Domain deepest = new Texts().domain(nested(ContextualLexer.MAX_NESTING - 3));

        assertThat(new Texts().domain(PddlPrinter.print(deepest))).isEqualTo(deepest);
        assertThat(error(nested(ContextualLexer.MAX_NESTING - 2)).cause()).contains("nested more than 256 deep");
        assertThat(error(nested(100_000)).cause()).contains("nested more than 256 deep");
    }

    @Test
    void aLongSumIsReadUpToTheLimitAndRefusedBeyond() {
        String printed = PddlPrinter.print(new Texts().domain(sum(ExpressionBuilder.MAX_HEIGHT)));

        assertThat(PddlPrinter.print(new Texts().domain(printed))).isEqualTo(printed);
        assertThat(error(sum(100_000)).cause()).contains("more than 1000 operands");
    }

    private static String nested(int depth) {
        return action("(not ".repeat(depth) + "(open)" + ")".repeat(depth), "()");
    }

    private static String sum(int operands) {
        return action("(> (+" + " 1".repeat(operands) + ") 0)", "()");
    }
}
