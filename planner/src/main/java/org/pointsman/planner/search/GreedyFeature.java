package org.pointsman.planner.search;

/** An optional technique of greedy search. */
public enum GreedyFeature {
    /** Deferred evaluation: a node is queued under its parent's estimate, and evaluated when it is expanded. */
    LAZY,
    /** Helpful actions: a second queue holds the successors by actions of the relaxed plan. */
    HELPFUL,
    /** Lookahead: executing as much of the relaxed plan as is applicable gives one more successor. */
    LOOKAHEAD,
    /** A further queue holds the novel nodes. */
    NOVELTY,
    /** Time also passes step by step. Without that a search is quicker, but can miss plans. */
    SINGLE_STEPS
}
