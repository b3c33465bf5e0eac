package org.pointsman.dispatcher.state;

/** A further lower bound on the cost, beside the one that {@link LowerBound} works out. Any thread may use it. */
public interface ExtraBound {
    /** No plan from an unfinished state costs less. {@code plain} has just assessed that state. */
    long cost(SearchState state, LowerBound plain);

    /** The same bound for a problem that has only some of the agents. */
    ExtraBound among(Agent[] fewer);
}
