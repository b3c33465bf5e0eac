package org.pointsman.planner.semantics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.grammar.text.PddlReader;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.planner.Tasks;
import org.pointsman.planner.validation.Validator;
import org.pointsman.planner.validation.Verdict;

class EffectsTest {
    private static Verdict validate(String operators, String init, String plan) {
        LiftedTask task = Tasks.lifted(
                Tasks.domain("(:predicates (on) (low) (safe)) (:functions (x) (y)) " + operators),
                "(:init (= (x) 0) " + init + ") (:goal (and))");
        return Validator.validate(
                task, PddlReader.plan(new Source("plan", plan)), 1, Limits.none(), Warnings.ignored());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            (increase (x) (y))                        | it reads (y), which is undefined
            (when (not (on)) (assign (x) (y)))        | it reads (y), which is undefined
            (scale-up (y) 2)                          | it reads (y), which is undefined
            (assign (y) (/ 1 (x)))                    | it computes an undefined value
            (and (assign (x) 1) (assign (x) 2))       | it has conflicting effects on (x)
            (and (increase (x) 1) (assign (x) 2))     | it has conflicting effects on (x)
            """)
    void anActionWithoutOneDefinedOutcomeIsNotApplicable(String effect, String cause) {
        Verdict verdict = validate(
                "(:action a :effect " + effect + ") (:action b :effect (and (on) (increase (x) 1)))", "", "(a)");
        assertThat(((Verdict.Invalid) verdict).message()).contains(cause);
    }

    @Test
    void anEventOrAProcessThatReadsAnUndefinedValueIsAnError() {
        assertThatThrownBy(() ->
                        validate("(:event e :precondition (not (on)) :effect (and (on) (increase (x) (y))))", "", ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("event (e) reads (y), which is undefined");
        assertThatThrownBy(() -> validate("(:process p :effect (increase (x) (* #t (y))))", "", "1: @PlanEND"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("process (p) reads (y), which is undefined");
    }

    @Test
    void eulersMethodReportsAnOverflow() {
        Verdict verdict =
                validate("(:process p :effect (increase (y) (* #t (* (y) (y)))))", "(= (y) 1)", "20: @PlanEND");
        assertThat(((Verdict.Invalid) verdict).message()).contains("(y)", "without bound");
    }

    @Test
    void derivedFactsFollowNumbersThroughTimeAndNegation() {
        String operators =
                """
                (:derived (safe) (not (low))) (:derived (low) (< (x) 5))
                (:process p :effect (increase (x) #t)) (:action a :precondition (safe) :effect (on))
                """;
        assertThat(validate(operators, "", "5: (a)")).isInstanceOf(Verdict.Valid.class);
        assertThat(((Verdict.Invalid) validate(operators, "", "4: (a)")).message())
                .contains("(safe) does not hold");
    }
}
