package org.pointsman.planner.search;

/** Something that a greedy search may do. */
public enum GreedyFeature {
    /** A node is evaluated only when it is expanded, and waits under its parent's estimate. */
    LAZY,
    /** A second queue holds the successors that the relaxed plan advises. */
    HELPFUL,
    /** The relaxed plan is also carried out as far as it goes. */
    LOOKAHEAD,
    /** A further queue holds the novel nodes. */
    NOVELTY,
    /** Time also passes step by step. Without that a search is quicker, but can miss plans. */
    SINGLE_STEPS
}
