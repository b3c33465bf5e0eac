package org.pointsman.planner;

import java.util.List;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.grammar.text.PddlReader;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.planner.grounding.Grounder;
import org.pointsman.planner.search.AStar;
import org.pointsman.planner.search.Heuristic;
import org.pointsman.planner.search.SearchResult;
import org.pointsman.planner.search.SearchSettings;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.planner.search.TimeDiscretisation;
import org.pointsman.planner.task.GroundPlan;
import org.pointsman.planner.task.GroundTask;

/** Small tasks written in place. */
public final class Tasks {
    /** A tank fills at 2 a second while the tap is open, and overflows at 20. */
    public static final String TANK =
            """
            (define (domain tank)
              (:requirements :typing :fluents :time :negative-preconditions)
              (:predicates (open) (spilt) (corked))
              (:functions (level))
              (:action open-tap :parameters () :precondition (and (not (open)) (not (corked))) :effect (open))
              (:action cork :parameters () :precondition (and (open) (>= (level) 6)) :effect (and (not (open)) (corked)))
              (:process fill :parameters () :precondition (open) :effect (increase (level) (* #t 2)))
              (:event overflow :parameters () :precondition (and (open) (>= (level) 20))
                :effect (and (not (open)) (spilt))))
            """;

    /** A walker on one-way roads. */
    public static final String ROADS =
            """
            (define (domain roads)
              (:requirements :adl :fluents)
              (:types place - object town - place)
              (:predicates (road ?a ?b - place) (at ?p - place) (seen ?t - town))
              (:functions (length ?a ?b - place) (walked))
              (:action walk :parameters (?a ?b - place) :precondition (and (at ?a) (road ?a ?b))
                :effect (and (not (at ?a)) (at ?b) (increase (walked) (length ?a ?b))))
              (:action look :parameters (?t - town) :precondition (at ?t) :effect (seen ?t)))
            """;

    public static final String MAP =
            """
            (:objects a b c far - town bridge - place)
            (:init (at a) (= (walked) 0) (road a b) (= (length a b) 10) (road a bridge) (= (length a bridge) 2)
                   (road bridge b) (= (length bridge b) 3) (road b c) (= (length b c) 1) (road far a) (= (length far a) 1))
            """;

    private Tasks() {}

    /** {@code problem} is what follows the problem's {@code :domain}. */
    public static LiftedTask lifted(String domain, String problem) {
        return PddlReader.task(
                new Source("domain.pddl", domain),
                new Source("problem.pddl", "(define (problem p) (:domain d) " + problem + ")"),
                Warnings.ignored());
    }

    /** A domain from its declarations and operators. */
    public static String domain(String body) {
        return "(define (domain d) (:requirements :adl :fluents :time) " + body + ")";
    }

    public static GroundTask ground(String domain, String problem) {
        return Grounder.ground(lifted(domain, problem), Limits.none());
    }

    public static SearchResult search(GroundTask task, boolean deltaQueue, SearchStatistics statistics) {
        return AStar.search(
                task,
                SearchSettings.of(Heuristic.blind(), TimeDiscretisation.complete(1, deltaQueue)),
                Limits.none(),
                statistics);
    }

    public static List<String> steps(GroundPlan plan) {
        return plan.steps().stream()
                .map(step -> PddlPrinter.number(step.time()) + " " + step.action())
                .toList();
    }
}
