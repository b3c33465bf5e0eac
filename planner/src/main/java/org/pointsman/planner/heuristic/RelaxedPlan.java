package org.pointsman.planner.heuristic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.State;

/** Reads a relaxed plan off the best supporters that {@link Subgoaling} has found, whose arrays it shares. */
final class RelaxedPlan {
    private final SubgoalGraph graph;
    private final double[] costs;
    private final int[] supporters;
    private final int[] supportingOperators;
    private final double[] repetitions;
    private final int[] visitedIn;
    private final double[] uses;
    private final double[] reachedAt;
    private final IntArrayList operators = new IntArrayList();
    private final IntArrayList stack = new IntArrayList();
    private int round;

    RelaxedPlan(SubgoalGraph graph, double[] costs, int[] supporters, int[] supportingOperators, double[] repetitions) {
        this.graph = graph;
        this.costs = costs;
        this.supporters = supporters;
        this.supportingOperators = supportingOperators;
        this.repetitions = repetitions;
        visitedIn = new int[costs.length];
        uses = new double[graph.operators.size()];
        reachedAt = new double[uses.length];
    }

    /** Finds the plan and returns its cost. */
    double extract(IntList goals, double[] operatorCosts) {
        round++;
        operators.forEach(operator -> uses[operator] = 0);
        operators.clear();
        stack.addAll(goals);
        while (!stack.isEmpty()) {
            int node = stack.popInt();
            if (visitedIn[node] != round) {
                visitedIn[node] = round;
                visit(node);
            }
        }
        double cost = 0;
        for (int at = 0; at < operators.size(); at++) {
            cost += uses[operators.getInt(at)] * operatorCosts[operators.getInt(at)];
        }
        return cost;
    }

    private void visit(int node) {
        if (supporters[node] < 0) {
            int[] parts = graph.parts.get(node);
            if (parts != null && costs[node] > 0) {
                stack.addElements(stack.size(), parts);
            }
            return;
        }
        stack.add(supporters[node]);
        int operator = supportingOperators[node];
        if (operator >= 0) {
            if (uses[operator] == 0) {
                operators.add(operator);
                reachedAt[operator] = costs[supporters[node]];
            }
            uses[operator] = Math.max(uses[operator], repetitions[node]);
        }
    }

    double shortfall(ResourceShortfall resources, State state) {
        return resources.of(operators, uses, state);
    }

    IntList actions() {
        operators.sort((a, b) -> Double.compare(reachedAt[a], reachedAt[b]));
        IntList actions = new IntArrayList();
        operators.forEach(operator -> {
            if (operator < graph.actionCount) {
                actions.add(operator);
                actions.add((int) Math.ceil(uses[operator] - Comparison.TOLERANCE));
            }
        });
        return actions;
    }

    boolean needsTime() {
        for (int at = 0; at < operators.size(); at++) {
            if (operators.getInt(at) >= graph.actionCount) {
                return true;
            }
        }
        return false;
    }
}
