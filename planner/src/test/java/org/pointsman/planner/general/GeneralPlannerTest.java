package org.pointsman.planner.general;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.grammar.text.PddlReader;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.planner.Tasks;
import org.pointsman.planner.driver.TaskPlanner;
import org.pointsman.planner.grounding.Grounder;
import org.pointsman.planner.search.SearchResult;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.planner.validation.Validator;
import org.pointsman.planner.validation.Verdict;

class GeneralPlannerTest {
    private static final String LAMP = Tasks.domain(
            """
            (:predicates (lit) (read) (day) (free)) (:functions (oil) (pages))
            (:durative-action burn :parameters () :duration (<= ?duration 9.5)
              :condition (and (at start (day)) (over all (> (oil) 0)))
              :effect (and (at start (lit)) (at end (not (lit))) (decrease (oil) (* #t 2))))
            (:durative-action study :parameters () :duration (= ?duration 2.5)
              :condition (and (at start (free)) (over all (lit)))
              :effect (and (at end (read)) (at end (increase (pages) (* 4 ?duration)))))
            """);

    private static Optional<TaskPlanner.Result> plan(
            LiftedTask task, PlannerSettings.Mode mode, PlannerSettings.HeuristicKind heuristic) {
        PlannerSettings settings =
                new PlannerSettings(mode, PlannerSettings.Search.AUTO, heuristic, 1, false, 1, 1, true);
        try {
            return Optional.of(TaskPlanner.plan(
                    task,
                    new TaskPlanner.Options(null, settings).fixedTo(settings),
                    Limits.none(),
                    new SearchStatistics(),
                    Warnings.ignored()));
        } catch (NoPlanException none) {
            return Optional.empty();
        }
    }

    private static Verdict validate(LiftedTask task, String plan) {
        return Validator.validate(
                task, PddlReader.plan(new Source("plan", plan)), 1, Limits.none(), Warnings.ignored());
    }

    private static LiftedTask evening(double oil) {
        return Tasks.lifted(
                LAMP, "(:init (= (oil) " + oil + ") (= (pages) 0) (free) (at 100.25 (day))) (:goal (>= (pages) 10))");
    }

    @Test
    void durativeActionsAndTimedLiteralsKeepTheirOwnTimes() {
        LiftedTask task = evening(5);
        PddlPlan plan =
                plan(task, PlannerSettings.Mode.OPTIMAL, null).orElseThrow().plan();
        assertThat(plan.steps())
                .extracting(step -> step.time() + " " + step.operator() + " " + step.duration())
                .containsExactlyInAnyOrder("100.25 burn 2.5", "100.25 study 2.5");
        assertThat(validate(task, PddlPrinter.print(plan))).isEqualTo(new Verdict.Valid(2, 102.75, null));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "100: (burn) [3]; 100: (study) [2.5]|(day)",
                "101: (burn) [2]; 101: (study) [2.5]|its condition over all (lit) does not hold",
                "101: (study) [2.5]; 101.5: (burn) [3]|its condition over all (lit) does not hold",
                "101: (burn) [3]; 101: (study) [2]|the duration must be 2.5, not 2",
                "101: (burn) [10]; 101: (study) [2.5]|the duration must be at most 9.5, not 10",
                "101: (burn) [3]; 101: (study)|the duration must be 2.5, not 0"
            })
    void brokenDurativePlansAreRefused(String plan, String fault) {
        assertThat(validate(evening(50), plan.replace("; ", "\n")))
                .isInstanceOfSatisfying(Verdict.Invalid.class, invalid -> assertThat(invalid.message())
                        .contains(fault));
    }

    @Test
    void anInvariantMustLastToTheEnd() {
        assertThat(validate(evening(4.5), "101: (burn) [2.5]\n101: (study) [2.5]"))
                .isInstanceOf(Verdict.Invalid.class);
    }

    @Test
    void aRateMayReadAFluentThatStartsFromZero() {
        LiftedTask task = Tasks.lifted(
                Tasks.domain(
                        "(:functions (t) (x)) (:process p :parameters () :effect (and (increase (t) #t) (increase (x) (* #t (t)))))"),
                "(:init (= (x) 0)) (:goal (>= (x) 6))");
        assertThat(plan(task, PlannerSettings.Mode.FIRST, null)
                        .orElseThrow()
                        .plan()
                        .end())
                .isEqualTo(4);
    }

    @Test
    void aMetricThatCanFallIsProvenByRunningOutOfStates() {
        LiftedTask task = Tasks.lifted(
                Tasks.domain(
                        "(:functions (n)) (:action more :parameters () :precondition (< (n) 5) :effect (increase (n) 1))"),
                "(:init (= (n) 0)) (:goal (>= (n) 1)) (:metric maximize (n))");
        TaskPlanner.Result found =
                plan(task, PlannerSettings.Mode.ANYTIME, null).orElseThrow();
        assertThat(found.plan().steps()).hasSize(5);
        assertThat(found.optimal()).isTrue();
    }

    /** A false dead end would lose a plan, and an overestimate the optimum. */
    @Property(tries = 300, seed = "1")
    void everyHeuristicAgreesWithBlindSearch(@ForAll @LongRange(max = 1_000_000) long seed) {
        LiftedTask task = randomTask(new Random(seed * 0x9E3779B97F4A7C15L));
        SearchResult blind = Tasks.search(Grounder.ground(task, Limits.none()), false, new SearchStatistics());
        for (PlannerSettings.HeuristicKind heuristic : PlannerSettings.HeuristicKind.values()) {
            Optional<TaskPlanner.Result> found = plan(task, PlannerSettings.Mode.FIRST, heuristic);
            assertThat(found.isPresent()).as("%s", heuristic).isEqualTo(blind.plan() != null);
            found.ifPresent(
                    each -> assertThat(Validator.validate(task, each.plan(), 1, Limits.none(), Warnings.ignored()))
                            .isInstanceOf(Verdict.Valid.class));
        }
        for (PlannerSettings.Mode mode : List.of(PlannerSettings.Mode.OPTIMAL, PlannerSettings.Mode.ANYTIME)) {
            assertThat(plan(task, mode, null)
                            .map(found -> found.optimal() ? found.replay().metric() : -1)
                            .orElse(Double.POSITIVE_INFINITY))
                    .isEqualTo(blind.cost());
        }
    }

    private static LiftedTask randomTask(Random random) {
        StringBuilder body = new StringBuilder("(:predicates (p) (q)) (:functions (x) (y) (cost))");
        for (int action = 0; action < 5; action++) {
            body.append("(:action a%d :parameters () :precondition %s :effect (and %s %s (increase (cost) %d)))"
                    .formatted(
                            action,
                            condition(random),
                            effect(random),
                            random.nextInt(4) == 0 ? "(when " + condition(random) + " " + effect(random) + ")" : "",
                            1 + random.nextInt(4)));
        }
        if (random.nextInt(3) == 0) {
            body.append("(:process drift :parameters () :precondition " + condition(random)
                    + " :effect (increase (x) (* #t " + pick(random, "1", "-1", "(y)") + ")))");
        }
        body.append("(:constraint bounded :parameters () :condition (and (<= (abs (x)) 9) (<= (abs (y)) 9)))");
        return Tasks.lifted(
                Tasks.domain(body.toString()),
                "(:init (= (x) 0) (= (y) 1) (= (cost) 0)) (:goal (and " + condition(random) + condition(random)
                        + condition(random) + ")) (:metric minimize (cost))");
    }

    private static String condition(Random random) {
        String comparison = "(" + pick(random, "<", "<=", "=", ">=", ">") + " "
                + pick(random, "(x)", "(y)", "(- (x) (y))", "(* (x) (y))") + " " + (random.nextInt(9) - 3) + ")";
        return pick(
                random,
                "(p)",
                "(not (q))",
                comparison,
                comparison,
                "(not " + comparison + ")",
                "(or (q) " + comparison + ")");
    }

    private static String effect(Random random) {
        String update = "(" + pick(random, "increase", "increase", "decrease", "assign", "scale-up") + " "
                + pick(random, "(x)", "(y)") + " " + pick(random, "1", "2", "(x)", "(y)") + ")";
        return pick(random, "(p)", "(q)", "(not (p))", update, update, update);
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
