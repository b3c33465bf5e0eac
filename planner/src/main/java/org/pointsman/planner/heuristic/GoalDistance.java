package org.pointsman.planner.heuristic;

import org.pointsman.planner.search.Evaluator;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.State;

/**
 * The Manhattan distance to the goal: 1 for each unmet literal, plus the gap of each unmet comparison. It ignores the
 * operators, so it is fast and inadmissible.
 */
public final class GoalDistance implements Evaluator {
    private final Formula goal;
    private int work;

    public GoalDistance(GroundTask task) {
        goal = ImpliedGoals.of(task.goal());
    }

    @Override
    public double evaluate(State state) {
        work = 0;
        return distance(goal, state);
    }

    @Override
    public int work() {
        return work;
    }

    /** The same distance to any other formula. */
    public double distance(Formula formula, State state) {
        work += 1 + formula.required().length + formula.comparisons().length;
        double sum = 0;
        for (int fact : formula.required()) {
            sum += state.holds(fact) ? 0 : 1;
        }
        for (int fact : formula.forbidden()) {
            sum += state.holds(fact) ? 1 : 0;
        }
        for (Comparison comparison : formula.comparisons()) {
            double difference = comparison.difference().value(state.values());
            if (!comparison.holdsFor(difference)) {
                double distance = Math.abs(difference);
                sum += distance > comparison.tolerance() ? Math.min(distance, Float.MAX_VALUE) : 1;
            }
        }
        for (Formula[] choice : formula.choices()) {
            double least = Float.MAX_VALUE;
            for (int at = 0; at < choice.length && least > 0; at++) {
                least = Math.min(least, distance(choice[at], state));
            }
            sum += least;
        }
        return sum;
    }
}
