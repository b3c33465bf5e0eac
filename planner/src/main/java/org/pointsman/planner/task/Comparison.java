package org.pointsman.planner.task;

import org.pointsman.grammar.tree.Relation;

/**
 * A term compared with zero. A comparison of an undefined value is false and its negation true, so a negation cannot be
 * expressed by the opposite relation.
 *
 * @param positive false for the negation
 */
public record Comparison(Term difference, Relation relation, boolean positive) {
    /** Values this close count as equal, which absorbs the rounding of sums of steps. */
    public static final double TOLERANCE = 1e-6;

    public boolean holds(double[] values) {
        return holdsFor(difference.value(values));
    }

    /** Whether it holds when the difference has this value. */
    public boolean holdsFor(double value) {
        return positive
                == switch (relation) {
                    case LESS -> value < -TOLERANCE;
                    case AT_MOST -> value <= TOLERANCE;
                    case EQUAL -> Math.abs(value) <= TOLERANCE;
                    case AT_LEAST -> value >= -TOLERANCE;
                    case GREATER -> value > TOLERANCE;
                };
    }
}
