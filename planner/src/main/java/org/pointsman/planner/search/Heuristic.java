package org.pointsman.planner.search;

import org.pointsman.planner.task.State;

/** Estimates what the rest of a plan costs. One instance serves one search at a time. */
@FunctionalInterface
public interface Heuristic {
    /** The action of a node that was reached by waiting, and the parent and the action of the first node. */
    int NONE = -1;

    /** No plan goes on from here. */
    double DEAD_END = Double.POSITIVE_INFINITY;

    /**
     * The estimate for a new node. Nodes are numbered from 0, so a heuristic that follows the path can keep side arrays;
     * the number of a node that is not kept is used again.
     */
    double estimate(State state, int node, int parent, int action);

    static Heuristic blind() {
        return (state, node, parent, action) -> 0;
    }
}
