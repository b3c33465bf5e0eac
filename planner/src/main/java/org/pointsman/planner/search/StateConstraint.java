package org.pointsman.planner.search;

import org.pointsman.planner.task.State;

/** A pruning rule: it removes states from a search without being part of the task. */
@FunctionalInterface
public interface StateConstraint {
    /** Whether to keep the state that an action, or {@link Heuristic#NONE} for a wait, led to. */
    boolean admits(State state, int action);
}
