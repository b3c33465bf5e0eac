package org.pointsman.station.model;

import org.jspecify.annotations.Nullable;

/**
 * A plan that has passed the rule checker, with its figures.
 *
 * @param optimal proven best for the whole problem and the objective
 * @param ideal the cost if every train had the station to itself
 * @param lowerBound proven, in terms of the objective
 * @param stability null unless a repair has counted a penalty for each changed train. Then {@code optimal} speaks of the
 *     cost plus those penalties, while {@code lowerBound} still holds for the cost of every plan.
 * @param metric what an edited domain charges for the plan, or null. Then {@code optimal} speaks of that in place of the cost.
 */
public record Solution(
        Plan plan,
        Objective objective,
        boolean optimal,
        long cost,
        long ideal,
        long lowerBound,
        int makespan,
        @Nullable Stability stability,
        @Nullable Long metric) {
    /** The cost plus the change penalties, which is what a repair keeps small, and the proven bound on that. */
    public record Stability(int changePenalty, long value, long lowerBound) {}

    public Solution(
            Plan plan, Objective objective, boolean optimal, long cost, long ideal, long lowerBound, int makespan) {
        this(plan, objective, optimal, cost, ideal, lowerBound, makespan, null, null);
    }

    /** This plan as an edited domain judges it. */
    public Solution underDomain(@Nullable Long charged, boolean proven) {
        return new Solution(plan, objective, proven, cost, ideal, lowerBound, makespan, stability, charged);
    }

    /** The share of the delay that a better plan might still save, from 0 to 1. Most of a cost is running time, which none can. */
    public double gap() {
        long value = stability == null ? cost : stability.value;
        long gap = value - (stability == null ? lowerBound : stability.lowerBound);
        return gap <= 0 ? 0 : (double) gap / Math.max(gap, value - ideal);
    }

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
