package org.pointsman.planner.task;

import java.util.function.IntConsumer;
import org.pointsman.grammar.tree.Relation;

/**
 * A term compared with zero. A comparison of an undefined value is false and its negation true, so a negation cannot be
 * expressed by the opposite relation.
 *
 * @param positive false for the negation
 * @param tolerance a difference this small counts as zero
 */
public record Comparison(Term difference, Relation relation, boolean positive, double tolerance) {
    /** The tolerance of times, and the usual one of values. It absorbs the rounding of sums of steps. */
    public static final double TOLERANCE = 1e-6;

    public Comparison(Term difference, Relation relation, boolean positive) {
        this(difference, relation, positive, TOLERANCE);
    }

    public boolean holds(double[] values) {
        return holdsFor(difference.value(values));
    }

    /** Whether it holds when the difference has this value. */
    public boolean holdsFor(double value) {
        return positive
                == switch (relation) {
                    case LESS -> value < -tolerance;
                    case AT_MOST -> value <= tolerance;
                    case EQUAL -> Math.abs(value) <= tolerance;
                    case AT_LEAST -> value >= -tolerance;
                    case GREATER -> value > tolerance;
                };
    }

    /** Reports each fluent of which a higher value can make it true, and each of which a lower value can. */
    public void favours(IntConsumer higher, IntConsumer lower) {
        if (relation != Relation.EQUAL && difference instanceof Term.Linear linear) {
            boolean rising = (relation == Relation.AT_LEAST || relation == Relation.GREATER) == positive;
            for (int at = 0; at < linear.fluents().length; at++) {
                ((linear.weights()[at] > 0) == rising ? higher : lower).accept(linear.fluents()[at]);
            }
        } else {
            difference.fluents(higher.andThen(lower));
        }
    }
}
