package org.pointsman.planner.semantics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.grammar.tree.Relation;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.State;
import org.pointsman.planner.task.Term;

/**
 * Operators whose precondition needs one fluent to reach a fixed value, sorted by that value, so that those not yet due
 * are never tested.
 */
final class ThresholdIndex {
    private final int fluent;
    private final boolean exactly;
    private final double[] values;
    private final int[] operators;
    private final Formula[] preconditions;

    /** Due once the fluent is at least the value or, if {@code exactly}, only while it equals it. */
    record Threshold(int fluent, boolean exactly, double value, int operator) {
        static @Nullable Threshold of(Formula precondition, int operator) {
            Threshold threshold = null;
            for (Comparison comparison : precondition.comparisons()) {
                boolean exactly = comparison.relation() == Relation.EQUAL;
                if (comparison.positive()
                        && comparison.tolerance() == Comparison.TOLERANCE
                        && (exactly || (threshold == null && comparison.relation() == Relation.AT_LEAST))
                        && comparison.difference() instanceof Term.Linear linear
                        && linear.fluents().length == 1
                        && linear.weights()[0] == 1
                        && linear.constant() < 0) {
                    threshold = new Threshold(linear.fluents()[0], exactly, -linear.constant(), operator);
                }
            }
            return threshold;
        }

        /** Thresholds with the same key can share an index. */
        int key() {
            return 2 * fluent + (exactly ? 1 : 0);
        }
    }

    ThresholdIndex(List<Threshold> thresholds, GroundOperator[] all) {
        List<Threshold> sorted = thresholds.stream()
                .sorted(Comparator.comparingDouble(Threshold::value))
                .toList();
        fluent = sorted.get(0).fluent;
        exactly = sorted.get(0).exactly;
        values = sorted.stream().mapToDouble(Threshold::value).toArray();
        operators = sorted.stream().mapToInt(Threshold::operator).toArray();
        preconditions = sorted.stream()
                .map(threshold -> all[threshold.operator].precondition())
                .toArray(Formula[]::new);
    }

    /** Adds those that are due and whose facts hold. */
    void due(State state, IntArrayList into) {
        double now = state.value(fluent);
        int at = exactly ? firstAbove(now - 2 * Comparison.TOLERANCE) : 0;
        for (; at < values.length && values[at] <= now + 2 * Comparison.TOLERANCE; at++) {
            if (preconditions[at].factsHold(state)) {
                into.add(operators[at]);
            }
        }
    }

    /** The time, at this rate, until the next of the others falls due; infinite if none will. */
    double untilNext(State state, double[] rates) {
        double now = state.value(fluent);
        double rate = rates[fluent];
        if (rate == 0 || Double.isNaN(now)) {
            return rate == 0 ? Double.POSITIVE_INFINITY : 0;
        }
        int direction = rate > 0 ? 1 : -1;
        int at = rate > 0 ? firstAbove(now + 2 * Comparison.TOLERANCE) : firstAbove(now - 2 * Comparison.TOLERANCE) - 1;
        for (; at >= 0 && at < values.length; at += direction) {
            if (preconditions[at].factsHold(state)) {
                return (values[at] - direction * Comparison.TOLERANCE - now) / rate;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private int firstAbove(double value) {
        int low = 0;
        int high = values.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (values[middle] > value) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
