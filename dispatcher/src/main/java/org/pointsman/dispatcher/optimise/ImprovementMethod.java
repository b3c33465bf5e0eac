package org.pointsman.dispatcher.optimise;

import org.pointsman.common.limits.Limits;

/** One way of improving the plan or the bound, in rounds. */
interface ImprovementMethod {
    /** Does a round of work. Returns false if no later round could bring anything. */
    boolean round(Limits limits);

    /** How far the plan is above the bound that this method is raising. Another's bound may be higher for the time being. */
    default long ownGap(Incumbent incumbent) {
        return incumbent.value() - incumbent.lowerBound();
    }

    /** Whether a round is worth its work, now that all methods together have evaluated so many nodes. */
    default boolean isDue(long allNodes) {
        return true;
    }
}
