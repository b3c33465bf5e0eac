package org.pointsman.line.solver.portfolio;

/** Which solver works on a problem. */
public enum SolverChoice {
    /** The portfolio: an exact solver, chosen by the problem's routes and costs, beside the annealing. */
    AUTO,
    /** Dynamic discretisation discovery, for fixed routes. */
    DDD,
    /** Branch and bound, which takes any problem. */
    BRANCH,
    /** Insertion and large-neighbourhood search. */
    LNS
}
