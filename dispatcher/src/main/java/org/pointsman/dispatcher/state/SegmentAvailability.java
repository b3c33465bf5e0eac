package org.pointsman.dispatcher.state;

import org.pointsman.common.time.Times;

/**
 * The earliest time at which each segment can be free, counting the trains that stand on it and cannot leave before
 * others have. Trains that wait for one another in a circle never leave.
 */
final class SegmentAvailability {
    private final StateIndex index;
    private final BlockedIntervals blocked;
    private final boolean circles;
    /** By job on the track: the earliest start of its next leg. */
    private final int[] leaves;

    private final boolean[] waitsForOthers;
    /** By timed itinerary: the latest of its segments, the job that causes that, and the latest that any other job causes. */
    private final int[] latest;

    private final int[] cause;
    private final int[] otherwise;
    private final int[] computedIn;
    private int round;
    private int allFreeAt;

    SegmentAvailability(StateIndex index) {
        this.index = index;
        Subproblem problem = index.problem;
        blocked = problem.blocked;
        circles = problem.compiled.routes().allowsCircles();
        leaves = new int[problem.jobs.length];
        waitsForOthers = new boolean[problem.jobs.length];
        int timedItineraries = problem.compiled.timedItineraryCount();
        latest = new int[timedItineraries];
        cause = new int[timedItineraries];
        otherwise = new int[timedItineraries];
        computedIn = new int[timedItineraries];
    }

    /** Works out the index's present state. Returns false if some train can never move again. */
    boolean update() {
        round++;
        SearchState state = index.state;
        int[] clocks = state.clocks;
        for (int at = 0; at < clocks.length; at += 3) {
            int job = clocks[at];
            // Where trains may move at one instant, one without an overlap need not wait for the others.
            boolean mayCircle = circles && state.positions[job].overlap == 0;
            leaves[job] = mayCircle
                    ? Math.max(Math.max(clocks[at + 1], state.now), state.positions[job].notBefore)
                    : Times.NEVER;
            waitsForOthers[job] = !mayCircle;
        }
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int at = 0; at < clocks.length; at += 3) {
                changed |= waitsForOthers[clocks[at]] && advance(clocks[at]);
            }
        }
        allFreeAt = state.now;
        for (int at = 0; at < state.holds.length; at += 3) {
            allFreeAt = Math.max(allFreeAt, state.holds[at + 1]);
        }
        for (int at = 0; at < clocks.length; at += 3) {
            if (leaves[clocks[at]] >= Times.NEVER) {
                return false;
            }
            allFreeAt = Math.max(allFreeAt, clearedBy(clocks[at]));
        }
        return true;
    }

    private boolean advance(int job) {
        int before = leaves[job];
        waitsForOthers[job] = false;
        for (Leg leg : index.state.positions[job].legs) {
            int start = index.releasedAt(job, leg);
            if (start < leaves[job]) {
                start = clearedAt(
                        leg.timed.running(), job, clearedAt(leg.timed.stand().segments(), job, start));
                start = blocked.earliestStart(leg, start);
                if (start < leaves[job] && start <= index.latestStart(job, leg)) {
                    leaves[job] = start;
                }
            }
        }
        return leaves[job] < before;
    }

    private int clearedAt(int[] segments, int job, int from) {
        int time = from;
        for (int segment : segments) {
            int other = index.standingJob[segment];
            if (other >= 0 && other != job) {
                waitsForOthers[job] = true;
                time = Math.max(time, clearedBy(other));
            }
        }
        return time;
    }

    private int clearedBy(int job) {
        return Math.min(Times.NEVER, leaves[job] + index.state.positions[job].overlap + index.problem.compiled.buffer);
    }

    /** From then on the present state hinders nobody. */
    int allFreeAt() {
        return allFreeAt;
    }

    /** The earliest time at which all of a timed itinerary's segments can be free for a job. */
    int freeAt(TimedItinerary timed, int job) {
        int id = timed.id();
        if (computedIn[id] != round) {
            computedIn[id] = round;
            latest[id] = Times.BEGINNING;
            otherwise[id] = Times.BEGINNING;
            cause[id] = -1;
            note(id, timed.running());
            note(id, timed.stand().segments());
        }
        return cause[id] == job ? otherwise[id] : latest[id];
    }

    private void note(int timed, int[] segments) {
        for (int segment : segments) {
            int job = index.standingJob[segment];
            int time = job >= 0 ? clearedBy(job) : index.heldUntil[segment];
            if (time <= otherwise[timed]) {
                continue;
            }
            job = job >= 0 ? job : index.owner[segment] >> 1;
            if (job == cause[timed]) {
                latest[timed] = Math.max(latest[timed], time);
            } else if (time > latest[timed]) {
                otherwise[timed] = latest[timed];
                latest[timed] = time;
                cause[timed] = job;
            } else {
                otherwise[timed] = time;
            }
        }
    }
}
