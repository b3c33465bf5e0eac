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
    /** A state is dropped if an earlier one differs only in having more of every resource. See {@link ResourceDominance}. */
    DOMINANCE,
    /** Repeating an action until it is no longer applicable gives one more successor, such as buying all that fits. */
    REPETITION,
    /** That successor takes the place of the single action. The search has far fewer states, and can miss plans. */
    ONLY_REPETITION,
    /** The relaxed plan prefers actions that the schedule so far lets finish early. */
    EARLY_SUPPORTERS,
    /**
     * A goal agenda: the goals are added one by one, and the search starts afresh from each state that reaches the
     * last. It needs {@link #HELPFUL}.
     */
    AGENDA,
    /** An agenda is soon given up for another order, which suits tasks with dead ends. */
    FREQUENT_RESTARTS,
    /** A further queue picks nodes at random, spread evenly over the pairs of estimate and depth (type-based exploration). */
    EXPLORATION,
    /** Time also passes step by step. Without that a search is quicker, but can miss plans. */
    SINGLE_STEPS
}
