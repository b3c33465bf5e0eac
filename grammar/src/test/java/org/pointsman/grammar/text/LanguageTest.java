package org.pointsman.grammar.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pointsman.grammar.text.Texts.action;
import static org.pointsman.grammar.text.Texts.atom;
import static org.pointsman.grammar.text.Texts.fluent;
import static org.pointsman.grammar.text.Texts.problem;
import static org.pointsman.grammar.text.Texts.yard;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pointsman.grammar.tree.Arithmetic;
import org.pointsman.grammar.tree.Assignment;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.Domain;
import org.pointsman.grammar.tree.DurativeAction;
import org.pointsman.grammar.tree.Effect;
import org.pointsman.grammar.tree.Expression;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.Operator;
import org.pointsman.grammar.tree.Problem;
import org.pointsman.grammar.tree.Relation;
import org.pointsman.grammar.tree.TimeSpecifier;
import org.pointsman.grammar.tree.TypedName;

class LanguageTest {
    private final Texts texts = new Texts();

    private Condition precondition(String text) {
        return texts.domain(action(text, "()")).operators().get(0).precondition();
    }

    private static Expression.Constant number(double value) {
        return new Expression.Constant(value);
    }

    @Test
    void aCorrectDomainDrawsNoWarning() {
        Operator go = texts.domain(action("(not (at ?t ?p))", "(AT ?T P1)"))
                .operators()
                .get(0);

        assertThat(go.precondition()).isEqualTo(new Condition.Not(atom("at", "?t", "?p")));
        assertThat(go.effect()).isEqualTo(new Effect.Literal(atom("at", "?t", "p1"), true));
        assertThat(go.name().line()).isEqualTo(7);
        assertThat(go.name().column()).isEqualTo(10);
        assertThat(texts.warnings).isEmpty();
    }

    @Test
    void equalityComparesObjectsOrNumbers() {
        assertThat(precondition("(= ?p p1)")).isEqualTo(new Condition.Same(Name.of("?p"), Name.of("p1")));
        assertThat(precondition("(= clock clock)"))
                .isEqualTo(new Condition.Comparison(Relation.EQUAL, fluent("clock"), fluent("clock")));
        assertThat(precondition("(= clock -1.5e2)"))
                .isEqualTo(new Condition.Comparison(Relation.EQUAL, fluent("clock"), number(-150)));
    }

    @Test
    void sumsNestToTheLeftAndALoneMinusNegates() {
        Expression inner = new Expression.Operation(Arithmetic.ADD, List.of(number(1), number(2)));

        assertThat(precondition("(<(+ 1 2 3)(- .5))"))
                .isEqualTo(new Condition.Comparison(
                        Relation.LESS,
                        new Expression.Operation(Arithmetic.ADD, List.of(inner, number(3))),
                        new Expression.Operation(Arithmetic.NEGATE, List.of(number(0.5)))));
    }

    @Test
    void typedListsShareTheTypeThatFollows() {
        Domain domain = texts.domain(yard("(:action a :parameters (?a ?b - (either train platform) ?c - object ?d))"));

        List<Name> either = List.of(Name.of("train"), Name.of("platform"));
        assertThat(domain.operators().get(0).parameters())
                .extracting(TypedName::types)
                .containsExactly(either, either, List.of(), List.of());
    }

    @Test
    void durativeActionsKeepTheirMoments() {
        DurativeAction run = texts.domain(
                        yard(
                                """
                (:durative-action run :parameters (?t - train)
                  :duration (= ?duration 5)
                  :condition (and (at start (at ?t p1)) (over all (open)))
                  :effect (and (at end (assign (clock) ?duration)) (increase (speed ?t) #t)))"""))
                .durativeActions()
                .get(0);

        assertThat(run.duration())
                .isEqualTo(new Condition.Comparison(Relation.EQUAL, Expression.Time.DURATION, number(5)));
        assertThat(run.condition())
                .isEqualTo(new Condition.And(List.of(
                        new Condition.Timed(TimeSpecifier.AT_START, atom("at", "?t", "p1")),
                        new Condition.Timed(TimeSpecifier.OVER_ALL, atom("open")))));
        assertThat(run.effect())
                .isEqualTo(new Effect.All(List.of(
                        new Effect.Timed(
                                TimeSpecifier.AT_END,
                                new Effect.Update(Assignment.ASSIGN, fluent("clock"), Expression.Time.DURATION)),
                        new Effect.Update(Assignment.INCREASE, fluent("speed", "?t"), Expression.Time.STEP))));
    }

    @Test
    void bothFormsOfGlobalConstraintAreRead() {
        Domain domain = texts.domain(
                yard(
                        """
                (:constraint limit :parameters (?t - train) :condition (<= (speed ?t) 9))
                (:constraints (and (always (open)) (forall (?t - train) (always (at ?t p1)))))"""));

        assertThat(domain.constraints())
                .extracting(c -> FormulaPrinter.variables(c.parameters()) + PddlPrinter.print(c.condition()))
                .containsExactly("(?t - train)(<= (speed ?t) 9)", "()(open)", "(?t - train)(at ?t p1)");
    }

    @Test
    void theInitialStateHoldsFactsValuesAndTimedChanges() {
        Problem problem = texts.task(
                        yard(""),
                        problem(
                                """
                (:init (at t1 p1) (not (open)) (= clock (- 2)) (= (speed t1) (/ 1 4)) (= (total-time) 0)
                       (at 5 (open)) (at 7.5 (not (open))) (at 9 (= (clock) 3)))
                (:goal (open)) (:metric maximize total-time)"""))
                .problem();

        assertThat(problem.facts()).containsExactly(atom("at", "t1", "p1"));
        assertThat(problem.values())
                .containsExactly(
                        new Problem.Value(fluent("clock"), -2), new Problem.Value(fluent("speed", "t1"), 0.25));
        assertThat(problem.timedEffects())
                .containsExactly(
                        new Problem.TimedEffect(5, new Effect.Literal(atom("open"), true)),
                        new Problem.TimedEffect(7.5, new Effect.Literal(atom("open"), false)),
                        new Problem.TimedEffect(9, new Effect.Update(Assignment.ASSIGN, fluent("clock"), number(3))));
        assertThat(problem.metric()).isEqualTo(new Problem.Metric(false, Expression.Time.TOTAL));
        assertThat(texts.warnings).isEmpty();
    }
}
