package org.pointsman.planner.semantics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.State;
import org.pointsman.planner.task.Term;

/**
 * The adaptive delta queue: computes how many time steps can pass before any condition changes its truth. While all
 * rates are constant this follows from the state alone, so no queue has to be stored with each state.
 */
final class DeltaQueue {
    /** Nothing will ever change. */
    static final long NEVER = Long.MAX_VALUE;

    private final State state;
    private final ProcessRates processRates;
    private final double step;
    private final IntArrayList candidates = new IntArrayList();

    DeltaQueue(State state, ProcessRates processRates, double step) {
        this.state = state;
        this.processRates = processRates;
        this.step = step;
    }

    /** The steps until one of these operators may be enabled or disabled. */
    long steps(ApplicabilityIndex operators) {
        operators.candidates(state, candidates);
        long least = crossing(operators.timeUntilNextThreshold(state, processRates.rates()), step);
        for (int at = 0; at < candidates.size() && least > 1; at++) {
            least = Math.min(least, steps(operators.get(candidates.getInt(at)).precondition()));
        }
        return least;
    }

    /** The steps until the formula may change its truth: no later than it does, and at least 1. */
    long steps(Formula formula) {
        if (!formula.factsHold(state)) {
            return NEVER;
        }
        // A true conjunction turns false when its first part does.
        // A false one cannot turn true before all its false parts have.
        long firstTrueEnds = NEVER;
        long lastFalseEnds = 0;
        for (Comparison comparison : formula.comparisons()) {
            double value = comparison.difference().value(state.values());
            long steps = steps(comparison, value);
            if (comparison.holdsFor(value)) {
                firstTrueEnds = Math.min(firstTrueEnds, steps);
            } else if (steps == NEVER) {
                return NEVER;
            } else {
                lastFalseEnds = Math.max(lastFalseEnds, steps);
            }
        }
        for (Formula[] choice : formula.choices()) {
            long lastTrue = 0;
            long firstFalse = NEVER;
            for (Formula alternative : choice) {
                if (alternative.holds(state)) {
                    lastTrue = Math.max(lastTrue, steps(alternative));
                } else {
                    firstFalse = Math.min(firstFalse, steps(alternative));
                }
            }
            if (lastTrue > 0) {
                firstTrueEnds = Math.min(firstTrueEnds, lastTrue);
            } else {
                lastFalseEnds = Math.max(lastFalseEnds, firstFalse);
            }
        }
        return lastFalseEnds > 0 ? lastFalseEnds : firstTrueEnds;
    }

    private long steps(Comparison comparison, double value) {
        if (!(comparison.difference() instanceof Term.Linear linear)) {
            return processRates.changes(comparison.difference()) ? 1 : NEVER;
        }
        double slope = linear.slope(processRates.rates()) * step;
        if (slope == 0) {
            return NEVER;
        } else if (Double.isNaN(value) || Double.isNaN(slope)) {
            return 1;
        }
        return switch (comparison.relation()) {
            case LESS, AT_LEAST -> crossing(-comparison.tolerance() - value, slope);
            case GREATER, AT_MOST -> crossing(comparison.tolerance() - value, slope);
            case EQUAL ->
                Math.min(
                        crossing(-comparison.tolerance() - value, slope),
                        crossing(comparison.tolerance() - value, slope));
        };
    }

    private static long crossing(double distance, double slope) {
        double steps = distance / slope;
        return steps < 0 ? NEVER : Math.max(1, (long) Math.ceil(steps));
    }
}
