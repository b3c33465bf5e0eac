package org.pointsman.planner.task;

import java.util.Map;

/**
 * A ground durative action. Its parts read {@code ?duration} as the fluent {@link DurativeTask#durationFluent}.
 *
 * @param course its precondition is the invariant, and its effects are the continuous ones
 * @param bounds comparisons of the duration minus a value that is known at the start
 */
public record GroundDurativeAction(GroundOperator start, GroundOperator course, GroundOperator end, Formula bounds) {
    public Symbol symbol() {
        return start.symbol();
    }

    /** This action with literals and fluents replaced in all its parts but the bounds. */
    public GroundDurativeAction substitute(Rewriting.LiteralMapping literals, Map<Integer, Term> values) {
        return new GroundDurativeAction(
                Rewriting.substitute(start, literals, values),
                Rewriting.substitute(course, literals, values),
                Rewriting.substitute(end, literals, values),
                bounds);
    }
}
