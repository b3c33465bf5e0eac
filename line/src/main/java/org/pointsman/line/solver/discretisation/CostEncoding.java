package org.pointsman.line.solver.discretisation;

import static org.pointsman.line.solver.discretisation.SatSolver.not;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;

/**
 * Encodes a cost that grows with an order-encoded time as MaxSAT penalties, one for each step discovered so far.
 * Between two steps it charges the earlier one's cost, so it never overestimates.
 */
final class CostEncoding {
    /** Up to this many cost steps are added together. That keeps the weights even, at the price of more literals. */
    private static final int STEPS_AT_ONCE = 32;

    private final SatSolver sat;
    private final CoreGuidedMaxSat maxSat;
    private final OrderEncoding encoding;
    private final LongUnaryOperator cost;
    private final LongArrayList steps = new LongArrayList();

    CostEncoding(SatSolver sat, CoreGuidedMaxSat maxSat, OrderEncoding encoding, LongUnaryOperator cost) {
        this.sat = sat;
        this.maxSat = maxSat;
        this.encoding = encoding;
        this.cost = cost;
        steps.add(encoding.least());
        maxSat.addToBound(cost.applyAsLong(encoding.least()));
    }

    OrderEncoding encoding() {
        return encoding;
    }

    /** Whether the last model is charged less than the true cost of this time. */
    boolean undercharges(long time) {
        return cost.applyAsLong(time) > cost.applyAsLong(steps.getLong(stepAt(encoding.value())));
    }

    /** Adds steps so that reaching this time is charged in full, and returns the new steps. */
    LongList chargeFor(long time) {
        int place = stepAt(time);
        long below = steps.getLong(place);
        long paid = cost.applyAsLong(below);
        LongArrayList added = new LongArrayList();
        for (long at = time; cost.applyAsLong(at) > paid && added.size() <= STEPS_AT_ONCE; at--) {
            at = firstAtCostOf(at, below);
            added.add(at);
        }
        boolean last = place == steps.size() - 1;
        if (added.size() > (last ? STEPS_AT_ONCE : 1)) {
            added.size(1);
        }
        for (int i = added.size() - 1; i >= 0; i--) {
            long step = added.getLong(i);
            int due = encoding.atLeast(step);
            if (!last) {
                // Cores may have used up the next step's weight, so only the interval before it is charged more.
                int reached = due;
                due = sat.newLiteral();
                sat.add(not(reached), encoding.atLeast(steps.getLong(place + 1)), due);
            }
            maxSat.penalise(due, cost.applyAsLong(step) - paid);
            paid = cost.applyAsLong(step);
            steps.add(++place, step);
        }
        return added;
    }

    /** The last step that a time reaches. */
    long step(long time) {
        return steps.getLong(stepAt(time));
    }

    private int stepAt(long time) {
        int place = Arrays.binarySearch(steps.elements(), 0, steps.size(), time);
        return place >= 0 ? place : -place - 2;
    }

    private long firstAtCostOf(long time, long cheaper) {
        long level = cost.applyAsLong(time);
        long low = cheaper;
        long high = time;
        while (high - low > 1) {
            long middle = (low + high) >> 1;
            if (cost.applyAsLong(middle) == level) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
