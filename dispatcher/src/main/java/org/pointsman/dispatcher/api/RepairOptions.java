package org.pointsman.dispatcher.api;

/**
 * How to repair.
 *
 * @param changePenalty what each changed train adds to the cost that anchoring minimises
 */
public record RepairOptions(Method method, EngineKind engine, int changePenalty) {
    public static final RepairOptions DEFAULT = new RepairOptions(Method.ANCHOR, EngineKind.PDDL, 30);

    /** Whether the old plan guides the new one. */
    public enum Method {
        /** Trains that the disruption does not reach keep their moves. */
        ANCHOR,
        /** Only the past is kept. */
        REPLAN
    }

    /** What searches. */
    public enum EngineKind {
        PDDL,
        MOVES
    }
}
