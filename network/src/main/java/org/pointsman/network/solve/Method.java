package org.pointsman.network.solve;

/** Which solver works on a problem. */
public enum Method {
    /** Chooses by the problem's routes, costs and size. */
    AUTO,
    /** Dynamic discretisation discovery, for fixed routes. */
    DDD,
    /** Conflict-driven branch and bound. */
    BRANCH,
    /** Insertion and large-neighbourhood search. */
    LNS
}
