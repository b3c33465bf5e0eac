package org.pointsman.dispatcher.state;

import java.util.Arrays;

/** Tells whether another agent could take the track of an agent's next leg before it does. Each thread needs its own. */
final class Contention {
    private final StateIndex index;
    private final Subproblem problem;

    /** By position: the walk that last reached it, and how soon. */
    private final int[] reachedIn;

    private final int[] reachedAt;
    private int walk;

    /** The segments of the legs that are asked about, as bits. */
    private final long[] wanted;

    Contention(StateIndex index) {
        this.index = index;
        problem = index.problem;
        int positions = 0;
        for (Agent agent : problem.agents) {
            positions = Math.max(positions, agent.positionCount());
        }
        reachedIn = new int[positions];
        reachedAt = new int[positions];
        wanted = new long[problem.compiled.segmentCount() / Long.SIZE + 1];
    }

    void clear() {
        Arrays.fill(wanted, 0);
    }

    void want(Leg leg) {
        long[] taken = leg.timed.taken();
        for (int word = 0; word < taken.length; word++) {
            wanted[word] |= taken[word];
        }
    }

    /** Whether another agent could take a wanted segment up to this time, while the given one stays where it is. */
    boolean isContested(int agent, RouteBound[] routes, int until) {
        SearchState state = index.state;
        int[] stand = state.positions[agent].stand.segments();
        // The last agent that is known to be still behind it at its portal.
        int queued = index.isAtStart(agent) ? agent : -1;
        for (int other = 0; other < state.positions.length; other++) {
            if (queued >= 0 && problem.ahead[other] == queued) {
                queued = other;
            } else if (other != agent && !state.positions[other].isLast && routes[other].start <= until) {
                walk++;
                if (reaches(state.positions[other], Math.max(state.now, routes[other].start), until, stand)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean reaches(JobNode position, int ready, int until, int[] barred) {
        for (Leg leg : position.legs) {
            int start = Math.max(ready, leg.notBefore);
            if (start > until || takesAny(leg.timed, barred)) {
                continue;
            }
            if (isWanted(leg.timed)) {
                return true;
            }
            int next = leg.next.index;
            int arrives = start + leg.duration;
            if (reachedIn[next] != walk || arrives < reachedAt[next]) {
                reachedIn[next] = walk;
                reachedAt[next] = arrives;
                if (reaches(leg.next, arrives, until, barred)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isWanted(TimedItinerary timed) {
        long[] taken = timed.taken();
        long shared = 0;
        for (int word = 0; word < taken.length; word++) {
            shared |= taken[word] & wanted[word];
        }
        return shared != 0;
    }

    private static boolean takesAny(TimedItinerary timed, int[] segments) {
        for (int segment : segments) {
            if (timed.takes(segment)) {
                return true;
            }
        }
        return false;
    }
}
