package org.pointsman.station.model;

/**
 * A plan that has passed the rule checker, with its figures.
 *
 * @param optimal proven best for the whole problem and the objective
 * @param ideal the cost if every train had the station to itself
 * @param lowerBound proven, in terms of the objective
 */
public record Solution(
        Plan plan, Objective objective, boolean optimal, long cost, long ideal, long lowerBound, int makespan) {

    public long delay() {
        return cost - ideal;
    }

    public double quality() {
        return ideal == 0 ? 1 : (double) cost / ideal;
    }

    /** The cost or the makespan, whichever is the objective. */
    public long value() {
        return objective == Objective.COST ? cost : makespan;
    }
}
