package org.pointsman.planner.general;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.grammar.text.PddlReader;
import org.pointsman.planner.grounding.Grounder;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.planner.task.GroundPlan;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.Symbol;
import org.pointsman.planner.validation.Validator;
import org.pointsman.planner.validation.Verdict;

class WaitShorteningTest {
    private static final String DOMAIN =
            """
            (define (domain trolley) (:requirements :adl :fluents :time) (:predicates (parked)) (:functions (x) (v))
              (:process roll :parameters () :precondition (not (parked)) :effect (increase (x) (* #t (v))))
              (:action push :parameters () :precondition (< (v) 10) :effect (increase (v) 1))
              (:action brake :parameters () :precondition (> (v) 0) :effect (decrease (v) 1))
              (:action park :parameters () :precondition (= (v) 0) :effect (parked)))
            """;
    private static final String PROBLEM =
            "(define (problem far) (:domain trolley) (:init (= (x) 0) (= (v) 0)) (:goal (and (parked) (= (x) 397))))";

    @Test
    void aCrawlToAnExactPlaceBecomesARun() {
        GroundTask task = Grounder.ground(
                PddlReader.task(new Source("d", DOMAIN), new Source("p", PROBLEM), Warnings.ignored()), Limits.none());
        GroundPlan crawl = new GroundPlan(
                List.of(
                        new GroundPlan.Step(0, Symbol.of("push")),
                        new GroundPlan.Step(397, Symbol.of("brake")),
                        new GroundPlan.Step(397, Symbol.of("park"))),
                397);
        FirstPlanSearch searches =
                new FirstPlanSearch(task, PlannerSettings.of(1), Limits.none(), new SearchStatistics());
        GroundPlan plan = searches.waitShortening()
                .shorten(searches.elimination().shorten(crawl), 40, searches.elimination())
                .plan();
        assertThat(Validator.validate(task, plan, 1, Limits.none(), Warnings.ignored()))
                .isInstanceOf(Verdict.Valid.class);
        // At its top speed the trolley needs 40 steps.
        assertThat(plan.end()).isBetween(40.0, 60.0);
    }
}
