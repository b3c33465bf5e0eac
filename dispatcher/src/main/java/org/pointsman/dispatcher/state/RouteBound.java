package org.pointsman.dispatcher.state;

/**
 * Lower bounds on one agent's remaining cost, end and next start, with a route that has that cost. They stay valid in
 * every later state in which the agent has not moved. The cost stays the least for as long as the route is free.
 */
public final class RouteBound {
    /** The cost, or {@link CheapestRoute#NO_ROUTE}. */
    final long cost;

    final int end;

    /** The earliest start of any next leg. */
    final int start;

    private final JobNode position;
    private final Leg[] legs;
    private final int[] starts;

    /** With no legs given, {@link #isExact} is always false, so the route is sought again in each state. */
    RouteBound(JobNode position, long cost, int end, int start, Leg[] legs, int[] starts) {
        this.position = position;
        this.cost = cost;
        this.end = end;
        this.start = start;
        this.legs = legs;
        this.starts = starts;
    }

    /** Whether the agent is still at the position, and can keep every time of the route. */
    boolean isExact(int agent, JobNode at, int ready, SegmentAvailability availability) {
        if (at != position || legs.length == 0 || starts[0] < ready) {
            return false;
        }
        for (int leg = 0; leg < legs.length && starts[leg] < availability.allFreeAt(); leg++) {
            if (!availability.isFree(legs[leg].timed, agent, starts[leg])) {
                return false;
            }
        }
        return true;
    }

    /** Whether the route begins with the earliest of the next legs. */
    boolean startsFirst() {
        return starts[0] == start;
    }
}
