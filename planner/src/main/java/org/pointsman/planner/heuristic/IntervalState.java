package org.pointsman.planner.heuristic;

import java.util.Arrays;
import org.pointsman.grammar.tree.Arithmetic;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.State;
import org.pointsman.planner.task.Term;
import org.pointsman.planner.task.Variables;

/** A relaxed state: an interval for each fluent, and for each fact whether it can be true and whether it can be false. */
final class IntervalState {
    private static final double ANY = Double.POSITIVE_INFINITY;

    private final double[] lows;
    private final double[] highs;
    private final long[] canBeTrue;
    private final long[] canBeFalse;
    /** The interval of the term that was evaluated last. */
    double low;

    double high;

    IntervalState(Variables variables) {
        lows = new double[variables.fluents().size()];
        highs = new double[lows.length];
        canBeTrue = new long[variables.facts().size() / 64 + 1];
        canBeFalse = new long[canBeTrue.length];
    }

    /** An undefined fluent may come to be anything. */
    void reset(State state) {
        for (int fluent = 0; fluent < lows.length; fluent++) {
            double value = state.value(fluent);
            lows[fluent] = Double.isNaN(value) ? -ANY : value;
            highs[fluent] = Double.isNaN(value) ? ANY : value;
        }
        for (int word = 0; word < canBeTrue.length; word++) {
            canBeTrue[word] = state.factWords()[word];
            canBeFalse[word] = ~canBeTrue[word];
        }
    }

    /** Lets a fact take a truth value. Returns whether it could not before. */
    boolean allow(int fact, boolean truth) {
        boolean known = can(fact, truth);
        (truth ? canBeTrue : canBeFalse)[fact >> 6] |= 1L << fact;
        return !known;
    }

    private boolean can(int fact, boolean truth) {
        return ((truth ? canBeTrue : canBeFalse)[fact >> 6] & (1L << fact)) != 0;
    }

    /** Widens a fluent by a change between the two amounts. Returns whether it has grown. */
    boolean shift(int fluent, double least, double most) {
        return include(
                fluent,
                least < 0 ? lows[fluent] + least : lows[fluent],
                most > 0 ? highs[fluent] + most : highs[fluent]);
    }

    /**
     * Extends a fluent's interval to include these values. With {@code toInfinity}, a bound that has to move becomes
     * infinite.
     */
    boolean widen(int fluent, double from, double to, boolean toInfinity) {
        return include(
                fluent, toInfinity && from < lows[fluent] ? -ANY : from, toInfinity && to > highs[fluent] ? ANY : to);
    }

    private boolean include(int fluent, double from, double to) {
        boolean grows = from < lows[fluent] || to > highs[fluent];
        lows[fluent] = from < lows[fluent] ? from : lows[fluent];
        highs[fluent] = to > highs[fluent] ? to : highs[fluent];
        return grows;
    }

    boolean admits(Formula formula) {
        for (int fact : formula.required()) {
            if (!can(fact, true)) {
                return false;
            }
        }
        for (int fact : formula.forbidden()) {
            if (!can(fact, false)) {
                return false;
            }
        }
        for (Comparison comparison : formula.comparisons()) {
            evaluate(comparison.difference());
            if (!comparison.holdsFor(low)
                    && !comparison.holdsFor(high)
                    && !(low < 0 && high > 0 && comparison.holdsFor(0))) {
                return false;
            }
        }
        for (Formula[] choice : formula.choices()) {
            if (Arrays.stream(choice).noneMatch(this::admits)) {
                return false;
            }
        }
        return true;
    }

    void evaluate(Term term) {
        if (term instanceof Term.Operation operation) {
            evaluate(operation.left());
            double leftLow = low;
            double leftHigh = high;
            evaluate(operation.right());
            combine(operation.operator(), leftLow, leftHigh, low, high);
        } else {
            Term.Linear linear = (Term.Linear) term;
            low = linear.constant();
            high = low;
            for (int at = 0; at < linear.fluents().length; at++) {
                double weight = linear.weights()[at];
                low += times(weight, (weight > 0 ? lows : highs)[linear.fluents()[at]]);
                high += times(weight, (weight > 0 ? highs : lows)[linear.fluents()[at]]);
            }
        }
        set(Double.isNaN(low) ? -ANY : low, Double.isNaN(high) ? ANY : high);
    }

    void combine(Arithmetic operator, double a, double b, double c, double d) {
        switch (operator) {
            case ADD -> set(a + c, b + d);
            case SUBTRACT -> set(a - d, b - c);
            case NEGATE -> set(-b, -a);
            case MULTIPLY -> hull(times(a, c), times(a, d), times(b, c), times(b, d));
            case DIVIDE -> {
                if (c <= 0 && d >= 0) {
                    set(-ANY, ANY);
                } else {
                    combine(Arithmetic.MULTIPLY, a, b, 1 / d, 1 / c);
                }
            }
            case ABS -> set(Math.max(0, Math.max(a, -b)), Math.max(-a, b));
            case POWER -> power(a, b, c, d);
            case SIN, COS -> set(-1, 1);
            case ASIN, ACOS, ATAN, ATAN2 -> set(-Math.PI, Math.PI);
            case TAN -> set(-ANY, ANY);
        }
    }

    private void power(double a, double b, double c, double d) {
        if (a > 0 || (c == d && c > 0 && (a >= 0 || c % 2 == 1))) {
            hull(Math.pow(a, c), Math.pow(a, d), Math.pow(b, c), Math.pow(b, d));
        } else if (c == d && c > 0 && c % 2 == 0) {
            set(b < 0 ? Math.pow(b, c) : 0, Math.pow(Math.max(-a, b), c));
        } else {
            set(-ANY, ANY);
        }
    }

    private void hull(double a, double b, double c, double d) {
        set(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
    }

    void set(double from, double to) {
        low = from;
        high = to;
    }

    private static double times(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }

    double lowOf(int fluent) {
        return lows[fluent];
    }

    double highOf(int fluent) {
        return highs[fluent];
    }
}
