package org.pointsman.line.solver.portfolio;

/** Which solver works on a problem. */
public enum SolverChoice {
    /** Chooses by the problem's routes, costs and size. */
    AUTO,
    /** Dynamic discretisation discovery, for fixed routes. */
    DDD,
    /** Conflict-driven branch and bound. */
    BRANCH,
    /** Insertion and large-neighbourhood search. */
    LNS
}
