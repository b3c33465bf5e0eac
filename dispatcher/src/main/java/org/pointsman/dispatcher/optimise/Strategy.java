package org.pointsman.dispatcher.optimise;

/** The ways of optimising. All but the first are those of Formica (2022), chapter 5, on the PDDL+ engine. */
public enum Strategy {
    /** The move search, with proofs. */
    EXACT,
    /** The goal asks for a better metric. */
    GOALS,
    /** Every action and event asks for a better metric. */
    PRECONDITIONS,
    /** The search cuts states whose metric is no better. */
    CONSTRAINT,
    /** The same, counting the events that an action has put in the delta queue (Algorithm 2). */
    DYNAMIC,
    /** No train may end later, and the one furthest from its ideal must end earlier (Algorithm 3). */
    GRADIENT,
    /** Constraint, dynamic and gradient together. */
    COMBINED
}
