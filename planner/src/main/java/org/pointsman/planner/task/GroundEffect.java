package org.pointsman.planner.task;

/** The changes that an operator makes under one condition. */
public record GroundEffect(Formula condition, int[] adds, int[] deletes, Update[] updates) {
    /** Makes one fact true or false, unconditionally. */
    public static GroundEffect setting(int fact, boolean truth) {
        int[] one = {fact};
        return new GroundEffect(Formula.TRUE, truth ? one : new int[0], truth ? new int[0] : one, new Update[0]);
    }
}
