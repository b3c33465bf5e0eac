package org.pointsman.planner.heuristic;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The order in which goals are added to a search: the nearest first. After a failure the goal that was not reached moves
 * forward, as in squeaky wheel optimisation (Joslin and Clements, 1999), and the others are shuffled a little.
 */
final class GoalAgenda {
    /** A goal that has failed looks this many times nearer. More reorders faster, and forgets the distances sooner. */
    private static final double PROMOTION = 4;

    private final int[] goals;
    private final double[] weights;
    private final SplittableRandom random = new SplittableRandom(1);
    private int last = -1;

    GoalAgenda(int[] goals) {
        this.goals = goals;
        weights = new double[goals.length];
        Arrays.fill(weights, 1);
    }

    /** The node of the next goal, given the costs of all nodes; -1 if all goals hold. */
    int next(double[] costs) {
        last = -1;
        for (int at = 0; at < goals.length; at++) {
            if (costs[goals[at]] > 0
                    && (last < 0 || costs[goals[at]] * weights[at] < costs[goals[last]] * weights[last])) {
                last = at;
            }
        }
        return last < 0 ? -1 : goals[last];
    }

    void fail() {
        for (int at = 0; at < weights.length; at++) {
            weights[at] *= at == last ? 1 / PROMOTION : Math.exp(random.nextDouble(-0.5, 0.5));
        }
    }
}
