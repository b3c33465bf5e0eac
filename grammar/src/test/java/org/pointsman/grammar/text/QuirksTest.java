package org.pointsman.grammar.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pointsman.grammar.text.Texts.action;
import static org.pointsman.grammar.text.Texts.atom;
import static org.pointsman.grammar.text.Texts.fluent;
import static org.pointsman.grammar.text.Texts.problem;
import static org.pointsman.grammar.text.Texts.yard;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.grammar.tree.Arithmetic;
import org.pointsman.grammar.tree.Assignment;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.Domain;
import org.pointsman.grammar.tree.DurativeAction;
import org.pointsman.grammar.tree.Effect;
import org.pointsman.grammar.tree.Expression;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.Problem;

class QuirksTest {
    private final Texts texts = new Texts();

    @Test
    void oddSpacingIsReadWithOneWarningForEachCause() {
        Domain odd = texts.domain(yard("(:action go :parameters (? t -train ?p -platform) :effect (at ? t ?p))"));

        assertThat(texts.warnings).extracting(Diagnostic::line).containsExactly(7, 7);
        assertThat(odd).isEqualTo(texts.domain(action("(and)", "(at ?t ?p)")));
    }

    @Test
    void missingRequirementsAreListed() {
        texts.domain("(define (domain d) (:types a) (:predicates (p)) (:event e :precondition (not (p)) :effect (p)))");
        texts.domain("(define (domain d) (:requirements :strips) (:types a))");

        assertThat(texts.warnings)
                .extracting(Diagnostic::remedy)
                .containsExactly("Add (:requirements :typing :negative-preconditions :time).", "Add :typing.");
    }

    @Test
    void anUndeclaredFunctionIsAddedOnce() {
        Domain domain = texts.domain(action("(> (sped ?t) 0)", "(increase (sped ?t) 1)"));

        assertThat(domain.functions().get(2).name().text()).isEqualTo("sped");
        assertThat(domain.functions().get(2).parameters()).hasSize(1);
        assertThat(texts.warnings).singleElement().asString().contains("d.pddl:7:", "Did you mean \"speed\"?");
    }

    @Test
    void aProblemMayBeClosedEarlyOrTwice() {
        LiftedTask task = texts.task(yard(""), problem("(:init) (:goal (open)))\n(:metric minimize (clock))"));

        assertThat(task.problem().metric()).isEqualTo(new Problem.Metric(true, fluent("clock")));
        assertThat(texts.warnings.get(0).cause()).contains("too early");
        assertThat(texts.warnings.get(0).line()).isEqualTo(2);
    }

    @Test
    void aProblemMayNameAnotherDomainAndHaveNoObjects() {
        texts.task(yard(""), "; caf\u00e9\r\n(define (problem p) (:domain depot) (:objects)\r\n(:goal (open)))");

        assertThat(texts.warnings).singleElement().asString().startsWith("p.pddl:2:30: the problem is for");
    }

    @Test
    void totalCostStartsFromZero() {
        LiftedTask task = texts.task(action("()", "(increase (total-cost) 1)"), problem("(:goal (open))"));

        assertThat(task.problem().values()).containsExactly(new Problem.Value(fluent("total-cost"), 0));
        assertThat(texts.warningCauses()).contains("total-cost is not set, and starts from 0");
    }

    @Test
    void theDomainMayUseTheObjectsOfTheProblem() {
        texts.task(action("(at t1 p1)", "()"), problem("(:goal (open))"));
        assertThat(texts.warnings).isEmpty();

        texts.domain(action("(at t1 p1)", "()"));
        assertThat(texts.warningCauses()).containsExactly("\"t1\" is not a constant");
    }

    @Test
    void repeatedAndImpliedDeclarationsEndUpOnce() {
        LiftedTask task = texts.task(
                yard("(:types train - vehicle) (:predicates (open))"), problem("(:objects p1 - platform) (:goal ())"));

        assertThat(FormulaPrinter.variables(task.domain().types()))
                .isEqualTo("(express - train train - vehicle platform vehicle)");
        assertThat(task.domain().predicates()).hasSize(2);
        assertThat(task.problem().objects()).hasSize(1);
        assertThat(texts.warnings).hasSize(3);
    }

    @Test
    void keywordsServeAsNames() {
        LiftedTask task = texts.task(
                """
                (define (domain domain) (:types end) (:constants start all - end)
                  (:predicates (at ?a ?b) (assign ?a) (over ?a) (problem)) (:functions (abs ?a) (increase))
                  (:durative-action increase :parameters (?at - end) :duration (= ?duration (abs (abs start)))
                    :condition (and (at start (at start ?at)) (over all (over all)))
                    :effect (at end (and (assign start) (assign (increase) 1)))))""",
                "(define (problem problem) (:domain domain) (:init (at start all) (assign all)) (:goal (problem)))");

        DurativeAction action = task.domain().durativeActions().get(0);
        assertThat(((Condition.Comparison) action.duration()).right())
                .isEqualTo(new Expression.Operation(Arithmetic.ABS, List.of(fluent("abs", "start"))));
        assertThat(((Effect.Timed) action.effect()).body())
                .isEqualTo(new Effect.All(List.of(
                        new Effect.Literal(atom("assign", "start"), true),
                        new Effect.Update(Assignment.ASSIGN, fluent("increase"), new Expression.Constant(1)))));
        assertThat(task.problem().facts()).containsExactly(atom("at", "start", "all"), atom("assign", "all"));
    }
}
