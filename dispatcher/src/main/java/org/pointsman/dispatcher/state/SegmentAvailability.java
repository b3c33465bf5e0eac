package org.pointsman.dispatcher.state;

import org.pointsman.common.time.Times;

/**
 * The earliest time at which each segment can be free, counting the trains that stand on it and cannot leave before
 * others have. Trains that wait for one another in a circle never leave.
 */
final class SegmentAvailability {
    private final StateIndex board;
    private final BlockedIntervals closures;
    private final boolean circles;
    /** By job on the track: the earliest start of its next leg. */
    private final int[] leaves;

    private final boolean[] waitsForOthers;
    /** By passage: the latest of its segments, the job that causes that, and the latest that any other job causes. */
    private final int[] latest;

    private final int[] cause;
    private final int[] otherwise;
    private final int[] computedIn;
    private int round;
    private int allFreeAt;

    SegmentAvailability(StateIndex board) {
        this.board = board;
        Subproblem problem = board.problem;
        closures = problem.closures;
        circles = problem.track.routes().allowsCircles();
        leaves = new int[problem.jobs.length];
        waitsForOthers = new boolean[problem.jobs.length];
        int passages = problem.track.passageCount();
        latest = new int[passages];
        cause = new int[passages];
        otherwise = new int[passages];
        computedIn = new int[passages];
    }

    /** Works out the board's present traffic. Returns false if some train can never move again. */
    boolean update() {
        round++;
        SearchState traffic = board.traffic;
        int[] clocks = traffic.clocks;
        for (int at = 0; at < clocks.length; at += 3) {
            int job = clocks[at];
            // Where trains may move at one instant, one without an overlap need not wait for the others.
            boolean mayCircle = circles && traffic.places[job].overlap == 0;
            leaves[job] = mayCircle
                    ? Math.max(Math.max(clocks[at + 1], traffic.now), traffic.places[job].notBefore)
                    : Times.NEVER;
            waitsForOthers[job] = !mayCircle;
        }
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int at = 0; at < clocks.length; at += 3) {
                changed |= waitsForOthers[clocks[at]] && advance(clocks[at]);
            }
        }
        allFreeAt = traffic.now;
        for (int at = 0; at < traffic.holds.length; at += 3) {
            allFreeAt = Math.max(allFreeAt, traffic.holds[at + 1]);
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
        for (Leg leg : board.traffic.places[job].legs) {
            int start = board.releasedAt(job, leg);
            if (start < leaves[job]) {
                start = clearedAt(
                        leg.passage.running(),
                        job,
                        clearedAt(leg.passage.stand().segments(), job, start));
                start = closures.earliestStart(leg, start);
                if (start < leaves[job] && start <= board.latestStart(job, leg)) {
                    leaves[job] = start;
                }
            }
        }
        return leaves[job] < before;
    }

    private int clearedAt(int[] segments, int job, int from) {
        int time = from;
        for (int segment : segments) {
            int other = board.stander[segment];
            if (other >= 0 && other != job) {
                waitsForOthers[job] = true;
                time = Math.max(time, clearedBy(other));
            }
        }
        return time;
    }

    private int clearedBy(int job) {
        return Math.min(Times.NEVER, leaves[job] + board.traffic.places[job].overlap + board.problem.track.buffer);
    }

    /** From then on the present traffic hinders nobody. */
    int allFreeAt() {
        return allFreeAt;
    }

    /** The earliest time at which all of a passage's segments can be free for a job. */
    int freeAt(TimedItinerary passage, int job) {
        int id = passage.id();
        if (computedIn[id] != round) {
            computedIn[id] = round;
            latest[id] = Times.BEGINNING;
            otherwise[id] = Times.BEGINNING;
            cause[id] = -1;
            note(id, passage.running());
            note(id, passage.stand().segments());
        }
        return cause[id] == job ? otherwise[id] : latest[id];
    }

    private void note(int passage, int[] segments) {
        for (int segment : segments) {
            int job = board.stander[segment];
            int time = job >= 0 ? clearedBy(job) : board.heldUntil[segment];
            if (time <= otherwise[passage]) {
                continue;
            }
            job = job >= 0 ? job : board.owner[segment] >> 1;
            if (job == cause[passage]) {
                latest[passage] = Math.max(latest[passage], time);
            } else if (time > latest[passage]) {
                otherwise[passage] = latest[passage];
                latest[passage] = time;
                cause[passage] = job;
            } else {
                otherwise[passage] = time;
            }
        }
    }
}
