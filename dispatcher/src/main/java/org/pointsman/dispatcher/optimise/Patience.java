package org.pointsman.dispatcher.optimise;

/** When an optimisation that has no proof stops before its limits. Work is counted in nodes, so that a run can be repeated. */
public enum Patience {
    /** The first plan will do. */
    NONE,

    /** It spends a small amount of work, in proportion to the timetable, mainly on better plans. */
    BRIEF,

    /** It stops once it has long found neither a better plan nor a better bound that is worth the wait. */
    UNTIL_STAGNANT,

    /** Only a limit stops it. */
    UNTIL_LIMIT
}
