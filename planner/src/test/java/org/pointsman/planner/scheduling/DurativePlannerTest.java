package org.pointsman.planner.scheduling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.planner.Tasks;
import org.pointsman.planner.driver.TaskPlanner;
import org.pointsman.planner.general.PlannerSettings;
import org.pointsman.planner.grounding.Grounder;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.planner.task.DurativeTask;
import org.pointsman.planner.validation.Validator;
import org.pointsman.planner.validation.Verdict;

class DurativePlannerTest {
    private static final PlannerSettings SETTINGS = PlannerSettings.of(1);

    /** The scheduled plans, without a fall-back. Each must be valid, with no interference, as it is. */
    private static List<PddlPlan> plans(LiftedTask lifted) {
        DurativeTask task = Grounder.keepingDurations(lifted, Limits.none()).durativeTask();
        List<PddlPlan> plans = new ArrayList<>();
        new DurativePlanner(
                        lifted.domain(),
                        task,
                        SETTINGS,
                        new SchedulingRules(0.01, true),
                        Limits.none(),
                        new SearchStatistics())
                .plan(plan -> {
                    assertThat(Validator.validate(
                                    task, plan, 1, Validator.Interference.REFUSE, Limits.none(), Warnings.ignored()))
                            .as(
                                    "%s%s%s",
                                    PddlPrinter.print(lifted.domain()),
                                    PddlPrinter.print(lifted.problem()),
                                    PddlPrinter.print(plan))
                            .isInstanceOf(Verdict.Valid.class);
                    return plans.add(plan);
                });
        return plans;
    }

    private static String plan(String domain, String problem) {
        return PddlPrinter.print(
                plans(Tasks.lifted(Tasks.domain(domain), problem)).get(0));
    }

    @Test
    void anEnvelopeIsDelayedToCoverWhatRunsInsideIt() {
        assertThat(plan(
                        """
                (:predicates (dry) (lit) (built) (done))
                (:durative-action light :parameters () :duration (= ?duration 3) :condition (at start (dry))
                  :effect (and (at start (not (dry))) (at start (lit)) (at end (not (lit)))))
                (:durative-action build :parameters () :duration (= ?duration 10) :effect (at end (built)))
                (:durative-action check :parameters () :duration (= ?duration 2)
                  :condition (and (over all (built)) (over all (lit))) :effect (at end (done)))
                """,
                        "(:init (dry)) (:goal (done))"))
                .isEqualTo("0.0: (build) [10.0]\n9.0: (light) [3.0]\n10.0: (check) [2.0]\n12.0: @PlanEND\n");
    }

    @Test
    void anActionWaitsForAWindowThatIsLongEnough() {
        assertThat(
                        plan(
                                """
                (:predicates (open) (sent))
                (:durative-action send :parameters () :duration (= ?duration 4) :condition (over all (open))
                  :effect (at end (sent)))
                """,
                                "(:init (at 1 (open)) (at 3 (not (open))) (at 7.5 (open)) (at 11.5 (not (open)))) (:goal (sent))"))
                .startsWith("7.5: (send) [4.0]");
    }

    @Test
    void aChainOfForcedActionsActsAsTimedLiterals() {
        assertThat(plan(
                        """
                (:predicates (new) (day) (early) (open) (closed) (sent))
                (:durative-action dawn :parameters () :duration (= ?duration 9) :condition (at start (new))
                  :effect (and (at start (not (new))) (at start (day)) (at start (early)) (at end (not (day)))))
                (:durative-action wait :parameters () :duration (= ?duration 5)
                  :condition (and (over all (day)) (over all (early))) :effect (and (at end (open)) (at end (not (early)))))
                (:durative-action close :parameters () :duration (= ?duration 4)
                  :condition (and (over all (day)) (over all (open))) :effect (and (at end (closed)) (at end (not (open)))))
                (:durative-action send :parameters () :duration (= ?duration 1) :condition (at start (open))
                  :effect (at end (sent)))
                """,
                        "(:init (new)) (:goal (and (closed) (sent)))"))
                .contains("5.0: (close) [4.0]\n5.01: (send) [1.0]\n9.0: @PlanEND");
    }

    /** The validator shares no code with the scheduler, so it is the oracle. */
    @Test
    void everyScheduleOfARandomTaskIsValid() {
        Random random = new Random(1);
        int solved = 0;
        for (int round = 0; round < 600; round++) {
            solved += plans(randomTask(random, false)).size();
        }
        assertThat(solved).isGreaterThan(100);
    }

    /** The search over time steps has its own model of durative actions. The planner throws if the validator disagrees. */
    @Test
    void theSearchOverTimeStepsAgreesWithTheValidator() {
        Random random = new Random(2);
        PlannerSettings optimal = new PlannerSettings(
                PlannerSettings.Mode.OPTIMAL, PlannerSettings.Search.AUTO, null, 1, false, 1, 1, true);
        int proven = 0;
        for (int round = 0; round < 150; round++) {
            LiftedTask task = randomTask(random, round % 2 == 1);
            PlannerSettings settings = round % 3 == 0 ? SETTINGS : optimal;
            try {
                proven += TaskPlanner.plan(
                                        task,
                                        new TaskPlanner.Options(null, settings).fixedTo(settings),
                                        Limits.none(),
                                        new SearchStatistics(),
                                        Warnings.ignored())
                                .optimal()
                        ? 1
                        : 0;
            } catch (NoPlanException | InputException none) {
                // Random tasks are often unsolvable, and some use an open duration at the start.
            }
        }
        assertThat(proven).isGreaterThan(10);
    }

    private static LiftedTask randomTask(Random random, boolean continuous) {
        StringBuilder body =
                new StringBuilder("(:predicates (p) (q) (r) (w) (new0) (new1) (new2) (new3)) (:functions (x) (y))");
        for (int action = 0; action < 4; action++) {
            body.append(
                    """
                    (:durative-action a%d :parameters () :duration %s
                      :condition (and (at start (new%1$d)) (at start %s) (over all %s) (at end %s))
                      :effect (and (at start (not (new%1$d))) (at start %s) (at end %s) (at end %s) %s))
                    """
                            .formatted(
                                    action,
                                    pick(
                                            random,
                                            "(= ?duration 2)",
                                            "(= ?duration 3.5)",
                                            "(= ?duration (+ 1 (y)))",
                                            "(and (>= ?duration 1) (<= ?duration 4))"),
                                    condition(random),
                                    condition(random),
                                    condition(random),
                                    effect(random),
                                    effect(random),
                                    literal(random),
                                    continuous
                                            ? pick(
                                                    random,
                                                    "",
                                                    "(increase (x) (* #t 1))",
                                                    "(decrease (x) (* #t 0.5))",
                                                    "(increase (x) (* #t (y)))")
                                            : ""));
        }
        String timed = pick(
                random,
                "",
                "(at 2 (w))",
                "(w) (at 4 (not (w)))",
                "(at 1 (w)) (at 5 (not (w))) (at 3 (q))",
                "(at 3 (= (x) 2))");
        return Tasks.lifted(
                Tasks.domain(body.toString()),
                "(:init (p) (new0) (new1) (new2) (new3) (= (x) 0) (= (y) 1) " + timed
                        + ") (:goal (and (not (new0)) (not (new1)) " + condition(random) + "))");
    }

    private static String literal(Random random) {
        return pick(random, "(p)", "(q)", "(r)", "(not (p))", "(not (q))");
    }

    private static String condition(Random random) {
        return random.nextBoolean()
                ? "(and)"
                : pick(random, literal(random), literal(random), "(w)", "(>= (x) 1)", "(< (x) (y))", "(or (q) (r))");
    }

    private static String effect(Random random) {
        return pick(
                random,
                literal(random),
                literal(random),
                "(increase (x) 1)",
                "(decrease (x) 1)",
                "(assign (x) (y))",
                "(increase (y) ?duration)",
                "(when (q) (not (p)))",
                "(when (r) (increase (x) 2))");
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
