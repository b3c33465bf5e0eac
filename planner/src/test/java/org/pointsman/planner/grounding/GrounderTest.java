package org.pointsman.planner.grounding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.grammar.text.PddlReader;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.planner.Tasks;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.TaskExport;

class GrounderTest {
    private static List<String> actions(GroundTask task) {
        return task.actions().stream().map(GroundOperator::toString).toList();
    }

    @Test
    void joinsOnStaticFactsAndDropsWhatCannotBeReached() {
        assertThat(actions(Tasks.ground(Tasks.ROADS, Tasks.MAP + "(:goal (seen c))")))
                .containsExactly(
                        "(walk a b)",
                        "(walk a bridge)",
                        "(walk b c)",
                        "(walk bridge b)",
                        "(look a)",
                        "(look b)",
                        "(look c)");
    }

    @Test
    void namesAGoalThatCanNeverHold() {
        Grounder grounder =
                Grounder.of(Tasks.lifted(Tasks.ROADS, Tasks.MAP + "(:goal (and (seen c) (seen far)))"), Limits.none());
        assertThat(grounder.task().goal().isFalse()).isTrue();
        assertThat(grounder.unreachableGoal().map(PddlPrinter::print)).hasValue("(seen far)");
    }

    @Test
    void expandsQuantifiersEqualityAndEitherTypes() {
        GroundTask task = Tasks.ground(
                Tasks.domain(
                        """
                        (:types cat dog fish) (:predicates (likes ?a ?b) (fed ?a))
                        (:action feed :parameters (?a - (either cat dog))
                          :precondition (and (exists (?b) (and (likes ?a ?b) (not (= ?a ?b))))
                                             (forall (?b) (imply (likes ?b ?a) (fed ?b))))
                          :effect (fed ?a))
                        """),
                """
                (:objects tom vain - cat rex - dog nemo - fish)
                (:init (likes tom rex) (likes rex nemo) (likes vain vain) (likes nemo vain)) (:goal (fed rex))
                """);
        assertThat(actions(task)).containsExactly("(feed tom)", "(feed rex)");
        assertThat(PddlPrinter.print(new TaskExport(task.variables())
                        .condition(task.actions().get(1).precondition())))
                .isEqualTo("(fed tom)");
    }

    @Test
    void refusesAProcessThatIsNotProportionalToTime() {
        String domain = Tasks.domain("(:functions (x)) (:process p :parameters () :effect (increase (x) (* #t #t)))");
        assertThatThrownBy(() -> Tasks.ground(domain, "(:init (= (x) 0)) (:goal (> (x) 1))"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("domain.pddl:1:")
                .hasMessageContaining("in proportion to #t");
    }

    @Test
    void anExportedTaskGroundsToTheSameSearch() {
        GroundTask task = Tasks.ground(Tasks.ROADS, Tasks.MAP + "(:goal (seen c)) (:metric minimize (walked))");
        LiftedTask exported = TaskExport.of(task, "grounded");
        GroundTask again = Grounder.ground(
                PddlReader.task(
                        new Source("d", PddlPrinter.print(exported.domain())),
                        new Source("p", PddlPrinter.print(exported.problem())),
                        warning -> {
                            throw new AssertionError(warning);
                        }),
                Limits.none());
        assertThat(Tasks.search(again, true, new SearchStatistics()).plan())
                .isEqualTo(
                        Tasks.search(task, true, new SearchStatistics()).plan().flattened());
    }
}
