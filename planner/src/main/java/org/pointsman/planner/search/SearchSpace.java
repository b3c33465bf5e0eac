package org.pointsman.planner.search;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.pointsman.planner.task.GroundPlan;
import org.pointsman.planner.task.GroundTask;

/** The tree of a search, in arrays by node number. */
final class SearchSpace {

    private final IntArrayList parents = new IntArrayList();
    private final IntArrayList actions = new IntArrayList();
    private final IntArrayList depths = new IntArrayList();
    private final DoubleArrayList times = new DoubleArrayList();
    private final DoubleArrayList costs = new DoubleArrayList();

    void add(int parent, int action, double time, double cost) {
        depths.add(parent == Heuristic.NONE ? 0 : depth(parent) + (action == Heuristic.NONE ? 0 : 1));
        parents.add(parent);
        actions.add(action);
        times.add(time);
        costs.add(cost);
    }

    boolean isWait(int node) {
        return node > 0 && actions.getInt(node) == Heuristic.NONE;
    }

    /** The number of actions that lead to a node. */
    int depth(int node) {
        return depths.getInt(node);
    }

    double cost(int node) {
        return costs.getDouble(node);
    }

    GroundPlan plan(int goal, GroundTask task) {
        List<GroundPlan.Step> steps = new ArrayList<>();
        for (int node = goal; node > 0; node = parents.getInt(node)) {
            if (!isWait(node)) {
                steps.add(new GroundPlan.Step(
                        time(node), task.actions().get(actions.getInt(node)).symbol()));
            }
        }
        Collections.reverse(steps);
        return new GroundPlan(steps, time(goal));
    }

    double time(int node) {
        return GroundPlan.rounded(times.getDouble(node));
    }
}
