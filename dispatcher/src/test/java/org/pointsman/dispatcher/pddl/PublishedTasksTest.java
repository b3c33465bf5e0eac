package org.pointsman.dispatcher.pddl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.testing.SharedData;
import org.pointsman.dispatcher.guidance.HeuristicFileSearch;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.grammar.text.PddlReader;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.Operator;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.planner.driver.TaskPlanner;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.planner.validation.Validator;
import org.pointsman.planner.validation.Verdict;

/** The nine grounded tasks that were published with the thesis's encoding. */
class PublishedTasksTest {
    private static Verdict validate(LiftedTask task, List<PddlPlan.Step> steps, double end) {
        return Validator.validate(task, new PddlPlan(steps, end), 1, Limits.none(), Warnings.ignored());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1TrainOrigin",
                "1TrainDestination",
                "1TrainNoStop",
                "1TrainStop",
                "2TrainStop",
                "3TrainStop",
                "3Trains_2Stop_1Destination",
                "4Trains_2Stop_1Origin_1Destination",
                "5Trains"
            })
    void areSolvedAndTheirPlansValidated(String name) {
        Path folder = SharedData.path("data/pddl/in-station/" + name);
        LiftedTask task = PddlReader.task(
                Source.read(folder.resolve("domain.pddl")),
                Source.read(folder.resolve("problem.pddl")),
                Warnings.ignored());
        PddlPlan published = PddlReader.plan(Source.read(folder.resolve("plan.txt")));
        assertThat(validate(task, published.steps(), published.end())).isInstanceOf(Verdict.Valid.class);

        TaskPlanner.Options options =
                HeuristicFileSearch.options(Source.read(folder.resolve("heuristic.json")), 1, SearchAids.ALL);
        PddlPlan ours = TaskPlanner.plan(task, options, Limits.none(), new SearchStatistics(), Warnings.ignored())
                .plan();
        assertThat(ours.end()).isLessThanOrEqualTo(published.end());

        List<Name> actions = task.domain().operators().stream()
                .filter(operator -> operator.kind() == Operator.Kind.ACTION)
                .map(Operator::name)
                .toList();
        List<PddlPlan.Step> steps = published.steps().stream()
                .filter(step -> actions.contains(step.operator()))
                .toList();
        for (int at = 0; at < steps.size(); at++) {
            List<PddlPlan.Step> changed = new ArrayList<>(steps);
            PddlPlan.Step step = changed.remove(at);
            assertThat(validate(task, changed, published.end()))
                    .as("without %s", step)
                    .isInstanceOf(Verdict.Invalid.class);
            changed.add(0, new PddlPlan.Step(0, step.operator(), step.arguments(), 0));
            assertThat(validate(task, changed, published.end()))
                    .as("%s at once", step)
                    .isInstanceOf(Verdict.Invalid.class);
        }
    }
}
