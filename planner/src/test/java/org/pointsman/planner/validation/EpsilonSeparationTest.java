package org.pointsman.planner.validation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.grammar.text.PddlReader;
import org.pointsman.planner.Tasks;

class EpsilonSeparationTest {
    private static EpsilonSeparation.Separated separate(String domain, String problem, String plan) {
        return new EpsilonSeparation(Tasks.lifted(domain, problem), 0.01, 1, Limits.none())
                .separate(PddlReader.plan(new Source("plan", plan)));
    }

    @Test
    void aDependentActionFollowsAndDurationsStay() {
        String domain = Tasks.domain(
                """
                (:predicates (cut) (dry))
                (:durative-action mow :parameters () :duration (= ?duration 2) :condition (and) :effect (at end (cut)))
                (:durative-action turn :parameters () :duration (= ?duration 3) :condition (at start (cut)) :effect (at end (dry)))
                """);
        EpsilonSeparation.Separated apart = separate(domain, "(:init) (:goal (dry))", "0: (mow) [2]\n2: (turn) [3]");
        assertThat(PddlPrinter.print(apart.plan())).startsWith("0.01: (mow) [2.0]\n2.02: (turn) [3.0]\n");
        assertThat(apart.obstacles()).isEmpty();
    }

    @Test
    void anActionThatNeedsItsTimeKeepsIt() {
        String domain = Tasks.domain(
                """
                (:predicates (ready) (done)) (:functions (t))
                (:process tick :parameters () :precondition (and) :effect (increase (t) (* #t 1)))
                (:action aim :parameters () :precondition (and) :effect (ready))
                (:action shoot :parameters () :precondition (and (ready) (= (t) 4)) :effect (done))
                """);
        assertThat(PddlPrinter.print(separate(domain, "(:init (= (t) 0)) (:goal (done))", "4: (aim)\n4: (shoot)")
                        .plan()))
                .startsWith("3.99: (aim)\n4.0: (shoot)\n");
    }

    @Test
    void aHarmlessActionMarksAGoalThatComesByWaiting() {
        EpsilonSeparation.Separated apart =
                separate(Tasks.TANK, "(:init (= (level) 0)) (:goal (>= (level) 8))", "0: (open-tap)\n4: @PlanEND");
        assertThat(PddlPrinter.print(apart.plan())).startsWith("0.0: (open-tap)\n4.01: (cork)\n");
    }

    @Test
    void aGoalThatNoActionCanMarkIsReported() {
        EpsilonSeparation.Separated apart = separate(
                Tasks.TANK, "(:init (= (level) 0)) (:goal (and (open) (>= (level) 2)))", "0: (open-tap)\n1: @PlanEND");
        assertThat(apart.verdict()).isInstanceOf(Verdict.Valid.class);
        assertThat(apart.obstacles()).singleElement().asString().contains("reached by waiting");
    }
}
