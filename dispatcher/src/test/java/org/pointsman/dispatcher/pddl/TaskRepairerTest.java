package org.pointsman.dispatcher.pddl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.dispatcher.guidance.HeuristicFileSearch;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.grammar.text.PddlReader;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.planner.driver.TaskPlanner;
import org.pointsman.planner.driver.TaskRepairer;
import org.pointsman.planner.search.SearchStatistics;

class TaskRepairerTest {
    private static final String DOMAIN =
            """
            (define (domain ovens) (:requirements :adl :fluents :time)
              (:predicates (free ?o) (baking ?l ?o) (done ?l) (loaf ?l)) (:functions (heat ?l))
              (:action bake :parameters (?l ?o) :precondition (and (loaf ?l) (free ?o) (not (done ?l)) (= (heat ?l) 0))
                :effect (and (not (free ?o)) (baking ?l ?o)))
              (:process warm :parameters (?l ?o) :precondition (baking ?l ?o) :effect (increase (heat ?l) #t))
              (:event ready :parameters (?l ?o) :precondition (and (baking ?l ?o) (>= (heat ?l) 4))
                :effect (and (not (baking ?l ?o)) (free ?o) (done ?l))))
            """;
    private static final String ONE_OVEN_LEFT =
            """
            (define (problem p) (:domain ovens) (:objects rye bun left right)
              (:init (loaf rye) (loaf bun) (free left) (= (heat rye) 0) (= (heat bun) 0)) (:goal (and (done rye) (done bun))))
            """;

    private static String repair(String plan, String keep) {
        LiftedTask task = PddlReader.task(new Source("d", DOMAIN), new Source("p", ONE_OVEN_LEFT), Warnings.ignored());
        TaskPlanner.Options options = HeuristicFileSearch.options(null, 1, SearchAids.ALL);
        return PddlPrinter.print(TaskRepairer.repair(
                        task,
                        PddlReader.plan(new Source("old", plan)),
                        Pattern.compile(keep),
                        options,
                        Limits.none(),
                        new SearchStatistics(),
                        Warnings.ignored())
                .plan());
    }

    @Test
    void keptStepsStayAtTheirTimesAndTheRestFitsAround() {
        assertThat(repair("0: (bake bun right)\n2: (bake rye left)", "rye"))
                .isEqualTo("2.0: (bake rye left)\n6.0: (bake bun left)\n10.0: @PlanEND\n");
        assertThat(repair("0: (bake bun right)\n5: (bake rye left)", "^bake rye"))
                .contains("5.0: (bake rye left)")
                .containsPattern("(?m)^(0|1|9).0: \\(bake bun left\\)");
    }

    @Test
    void aKeptStepThatCanNoLongerBeTakenIsNamed() {
        assertThatThrownBy(() -> repair("0: (bake bun right)", "bun"))
                .isInstanceOf(NoPlanException.class)
                .hasMessageContaining("(free ?o) never holds");
    }
}
