package org.pointsman.planner.general;

import org.jspecify.annotations.Nullable;
import org.pointsman.planner.heuristic.GoalDistance;
import org.pointsman.planner.heuristic.IntervalRelaxation;
import org.pointsman.planner.heuristic.SubgoalGraph;
import org.pointsman.planner.heuristic.Subgoaling;
import org.pointsman.planner.search.Evaluator;
import org.pointsman.planner.task.GroundTask;

/** Makes the heuristics of one task, which share its subgoal graph. */
final class Evaluators {
    private final GroundTask task;
    private final double step;
    private final OperatorCosts costs;
    private @Nullable SubgoalGraph graph;

    Evaluators(GroundTask task, double step, OperatorCosts costs) {
        this.task = task;
        this.step = step;
        this.costs = costs;
    }

    /** An estimate of the steps to the goal. */
    Evaluator steps(PlannerSettings.HeuristicKind kind) {
        return switch (kind) {
            case HADD -> new Subgoaling(graph(), Subgoaling.Kind.ADD, costs.steps());
            case HMAX -> new Subgoaling(graph(), Subgoaling.Kind.MAX, costs.steps());
            case HMRP -> new Subgoaling(graph(), Subgoaling.Kind.RELAXED_PLAN, costs.steps());
            case HRES -> new Subgoaling(graph(), Subgoaling.Kind.RELAXED_PLAN_AND_RESOURCES, costs.steps());
            case AIBR -> new IntervalRelaxation(task, step);
            case DISTANCE -> new GoalDistance(task);
            case BLIND -> state -> 0;
        };
    }

    /** About how many steps of time any plan needs, up to {@code most}. */
    long leastSteps(long most) {
        return new IntervalRelaxation(task, step).leastSteps(task.variables().initialState(), most);
    }

    /** A lower bound on the cost to the goal. */
    Evaluator bound() {
        return new Subgoaling(graph(), Subgoaling.Kind.MAX, costs.least());
    }

    private synchronized SubgoalGraph graph() {
        if (graph == null) {
            graph = new SubgoalGraph(task, step);
        }
        return graph;
    }
}
