package org.pointsman.planner.search;

import java.util.function.BooleanSupplier;
import org.pointsman.planner.task.State;

/**
 * A condition on the whole path to a node, such as that its actions can be scheduled. Paths are named by labels that it
 * hands out. One instance serves one search.
 */
public interface PathConstraint {
    /** The label of the empty path. */
    int ROOT = 0;

    /** The label of a path that breaks the condition. */
    int REFUSED = -1;

    /** Accepts every path. */
    PathConstraint NONE = new PathConstraint() {
        @Override
        public int take(int path, int action, BooleanSupplier apply, State state) {
            return apply.getAsBoolean() ? ROOT : REFUSED;
        }

        @Override
        public double makespan(int path) {
            return 0;
        }

        @Override
        public double restrict(int path, State state) {
            return 0;
        }
    };

    /** Has an action applied to the state, and returns the label of the longer path. */
    int take(int path, int action, BooleanSupplier apply, State state);

    double makespan(int path);

    /** By action: how late it can finish at the earliest, as the last {@link #restrict} found. Empty if that is not known. */
    default double[] delays() {
        return new double[0];
    }

    /**
     * Marks in the state what the path has ruled out, so that a heuristic sees it. Returns an estimate of the final
     * makespan in units of a typical action, or {@link Heuristic#DEAD_END}.
     */
    double restrict(int path, State state);
}
