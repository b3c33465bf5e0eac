package org.pointsman.planner.grounding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointsman.common.input.InputException;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.planner.Tasks;

class JoinBudgetTest {
    private static final String SIX = "(?a ?b ?c ?d ?e ?f - thing)";

    /** An action among a hundred things. */
    private static LiftedTask task(String action) {
        String things = IntStream.range(0, 100).mapToObj(number -> "o" + number).collect(Collectors.joining(" "));
        return Tasks.lifted(
                Tasks.domain("(:types thing none) (:predicates (p ?x - thing) (done)) (:action act " + action + ")"),
                "(:objects " + things + " - thing) (:init) (:goal (done))");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ":parameters " + SIX + " :precondition (not (= ?f ?f)) :effect (done)",
                ":parameters () :precondition (forall " + SIX + " (not (p ?f))) :effect (done)",
                ":parameters () :effect (forall " + SIX + " (p ?f))"
            })
    void anExplosionIsRefusedEvenIfItYieldsNoOperator(String action) {
        assertThatThrownBy(() -> Grounder.of(task(action), Limits.none()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("domain.pddl: grounding ?a ?b ?c ?d ?e ?f passes the limit");
    }

    @Test
    void aTypeWithoutObjectsEndsAnExplosion() {
        LiftedTask task = task(":parameters (?a ?b ?c ?d ?e ?f - thing ?g - none) :effect (done)");
        assertThat(Grounder.of(task, Limits.none()).task().actions()).isEmpty();
    }

    @Test
    void longListsDoNotExhaustTheStack() {
        String types = IntStream.range(0, 20_000)
                .mapToObj(n -> "t" + n + " - t" + (n + 1))
                .collect(Collectors.joining(" "));
        String domain = Tasks.domain(
                "(:types " + types + ") (:predicates (p ?x) (q ?x) (done)) (:action act :parameters (?x - t20000)"
                        + " :precondition (and " + "(p ?x) ".repeat(20_000) + "(q ?x)) :effect (done))");
        String variables = IntStream.range(0, 20_000).mapToObj(n -> "?v" + n).collect(Collectors.joining(" "));

        assertThat(Tasks.ground(domain, "(:objects a b - t0) (:init (p a) (p b) (q b)) (:goal (done))")
                        .actions())
                .hasSize(1);
        assertThatThrownBy(() -> Grounder.of(task(":parameters (" + variables + ") :effect (done)"), Limits.none()))
                .hasMessage(
                        "?v100 on line 1 passes the limit of 100 variables in scope\n  Use fewer parameters and quantified variables.");
    }

    @Test
    void aCancelIsHeardInsideAQuantifier() {
        Limits limits = Limits.none();
        limits.cancel();
        LiftedTask task = task(":parameters () :precondition (forall (?a ?b - thing) (not (p ?b))) :effect (done)");
        assertThatThrownBy(() -> Grounder.of(task, limits)).isInstanceOf(LimitException.class);
    }

    @Test
    void aTaskThatFillsTheHeapIsBadInput() {
        LiftedTask task = task(":parameters (?a ?b - thing) :effect (done)");
        assertThatThrownBy(() -> Grounder.of(task, Limits.none().withMemory(0)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("problem.pddl: the grounded task does not fit");
    }
}
