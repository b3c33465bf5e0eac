package org.pointsman.dispatcher.api;

import org.pointsman.dispatcher.optimise.Patience;

/**
 * How to repair.
 *
 * @param engine for the first plan. Asking for {@link EngineChoice#PDDL} by name gives the action-to-event repair alone.
 * @param changePenalty what each changed train adds to the cost that anchoring minimises
 * @param patience how long the first plan is then improved
 */
public record RepairOptions(Method method, EngineChoice engine, int changePenalty, Patience patience, long seed) {
    public static final RepairOptions DEFAULT = new RepairOptions(Method.ANCHOR, EngineChoice.AUTO, 30);

    /** Whether the old plan guides the new one. */
    public enum Method {
        /** A train keeps its moves unless changing them gains more than the change penalty. */
        ANCHOR,
        /** Only the past is kept. */
        REPLAN
    }

    public RepairOptions(Method method, EngineChoice engine, int changePenalty) {
        this(method, engine, changePenalty, Patience.UNTIL_STAGNANT, 0);
    }

    public RepairOptions with(Patience other) {
        return new RepairOptions(method, engine, changePenalty, other, seed);
    }
}
