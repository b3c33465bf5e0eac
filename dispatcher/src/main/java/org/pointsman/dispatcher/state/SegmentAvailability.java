package org.pointsman.dispatcher.state;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.pointsman.common.time.Times;

/**
 * The earliest time at which each segment can be free, counting the trains that stand on it and cannot leave before
 * others have. Trains that wait for one another in a cycle never leave.
 */
final class SegmentAvailability {
    private final StateIndex index;
    private final BlockedIntervals blocked;
    private final boolean cycles;
    /** By agent on the track: the earliest start of its next leg. */
    private final int[] leaves;

    private final boolean[] waitsForOthers;

    /** The agents on the track, and those outside that others may have to wait for. */
    private final IntArrayList active = new IntArrayList();

    /** The state's link values, with a lower bound for each link that has yet to open. */
    final int[] linkValues;

    private final IntUnaryOperator earliestArrival = this::earliestArrival;
    /**
     * By timed itinerary: when the last of its segments is free, the job that holds that segment, and when all segments
     * that other jobs hold are free. A job does not wait for itself, so it is given the third value.
     */
    private final int[] latest;

    private final int[] cause;
    private final int[] otherwise;
    private final int[] computedIn;
    private int round;
    private int allFreeAt;

    /** The segments on which trains stand, as bits. */
    private final long[] stoodOn;

    SegmentAvailability(StateIndex index) {
        this.index = index;
        Subproblem problem = index.problem;
        blocked = problem.blocked;
        cycles = problem.compiled.routes().allowsCycles();
        leaves = new int[problem.agents.length];
        waitsForOthers = new boolean[problem.agents.length];
        linkValues = problem.links.initial();
        int timedItineraries = problem.compiled.timedItineraryCount();
        latest = new int[timedItineraries];
        cause = new int[timedItineraries];
        otherwise = new int[timedItineraries];
        computedIn = new int[timedItineraries];
        stoodOn = new long[problem.compiled.segmentCount() / Long.SIZE + 1];
    }

    /** Works out the index's present state. Returns false if some train can never move again. */
    boolean update() {
        round++;
        SearchState state = index.state;
        Links links = index.problem.links;
        active.clear();
        for (int at = 0; at < state.clocks.length; at += 3) {
            active.add(state.clocks[at]);
        }
        for (int agent : links.linked) {
            if (index.isAtStart(agent) && state.positions[agent].stand.segments().length == 0) {
                active.add(agent);
            }
        }
        for (int at = 0; at < active.size(); at++) {
            int agent = active.getInt(at);
            JobNode position = state.positions[agent];
            // Where trains may move at one instant, one without an overlap need not wait for the others.
            boolean mayCycle = cycles && position.overlap == 0 && !position.isLast;
            leaves[agent] =
                    mayCycle ? Math.max(Math.max(index.ready[agent], state.now), position.notBefore) : Times.NEVER;
            waitsForOthers[agent] = !mayCycle;
        }
        // The times only fall, starting from never, so trains that wait for one another in a cycle keep that value.
        for (boolean changed = true; changed; ) {
            changed = false;
            if (linkValues.length > 0) {
                links.estimate(state.linkValues, earliestArrival, linkValues);
            }
            for (int at = 0; at < active.size(); at++) {
                int agent = active.getInt(at);
                changed |= waitsForOthers[agent] && (state.positions[agent].isLast ? release(agent) : advance(agent));
            }
        }
        allFreeAt = Math.max(state.now, index.holdsEndAt);
        Arrays.fill(stoodOn, 0);
        for (int at = 0; at < active.size(); at++) {
            int agent = active.getInt(at);
            for (int segment : state.positions[agent].stand.segments()) {
                stoodOn[segment / Long.SIZE] |= 1L << segment;
            }
            if (leaves[agent] >= Times.NEVER && !state.positions[agent].isLast) {
                return false;
            }
            allFreeAt = 3 * at < state.clocks.length ? Math.max(allFreeAt, clearedBy(agent)) : allFreeAt;
        }
        return true;
    }

    private int earliestArrival(int agent) {
        return Math.min(Times.NEVER, leaves[agent] + index.state.positions[agent].leastToArrival);
    }

    /** A parked portion is gone when the last of the trains that it forms has started. */
    private boolean release(int parked) {
        int before = leaves[parked];
        int last = index.problem.stays(parked) ? Times.NEVER : index.state.now;
        IntArrayList formed = index.problem.links.formed(parked);
        for (int at = 0; at < formed.size(); at++) {
            last = index.isAtStart(formed.getInt(at)) ? Math.max(last, leaves[formed.getInt(at)]) : last;
        }
        leaves[parked] = last;
        return last < before;
    }

    private boolean advance(int agent) {
        int before = leaves[agent];
        waitsForOthers[agent] = !index.sharing.isEmpty() || index.problem.links.isLinked(agent);
        for (Leg leg : index.state.positions[agent].legs) {
            int start = index.releasedAt(agent, leg, linkValues);
            if (start < leaves[agent]) {
                start = clearedAt(
                        leg.timed.running(), agent, clearedAt(leg.timed.stand().segments(), agent, start));
                start = blocked.earliestStart(leg, Math.max(start, freeOfSharing(leg.timed, agent)));
                if (start < leaves[agent] && start <= index.latestStart(agent, leg)) {
                    leaves[agent] = start;
                }
            }
        }
        return leaves[agent] < before;
    }

    private int clearedAt(int[] segments, int agent, int from) {
        int time = from;
        for (int segment : segments) {
            int other = index.standing[segment];
            if (other >= 0 && other != agent) {
                waitsForOthers[agent] = true;
                time = Math.max(time, clearedFor(agent, other));
            }
        }
        return time;
    }

    private int clearedFor(int agent, int other) {
        return index.isSameJob(agent, other)
                ? Math.min(Times.NEVER, leaves[other] + index.state.positions[other].overlap)
                : clearedBy(other);
    }

    private int freeOfSharing(TimedItinerary timed, int agent) {
        int time = Times.BEGINNING;
        for (int at = 0; at < index.sharing.size(); at++) {
            int other = index.sharing.getInt(at);
            if (other != agent && index.standsInTheWay(other, timed)) {
                time = Math.max(time, index.mayShare(agent, other) ? index.arrival(other) : clearedFor(agent, other));
            }
        }
        return time;
    }

    private int clearedBy(int agent) {
        return Math.min(
                Times.NEVER, leaves[agent] + index.state.positions[agent].overlap + index.problem.compiled.buffer);
    }

    /** The earliest start that its links allow for a leg of a linked agent. */
    int linksOpenAt(int agent, Leg leg) {
        return index.problem.links.earliestStart(index.state.positions, linkValues, agent, leg);
    }

    /** From then on the present state hinders nobody. */
    int allFreeAt() {
        return allFreeAt;
    }

    /** The earliest time at which all of a timed itinerary's segments can be free for an agent. */
    int freeAt(TimedItinerary timed, int agent) {
        int id = timed.id();
        if (computedIn[id] != round) {
            computedIn[id] = round;
            latest[id] = Times.BEGINNING;
            otherwise[id] = Times.BEGINNING;
            cause[id] = -1;
            note(id, timed.running());
            note(id, timed.stand().segments());
        }
        int time = cause[id] == index.problem.firstOfJob[agent] ? otherwise[id] : latest[id];
        return index.sharing.isEmpty() ? time : Math.max(time, freeOfSharing(timed, agent));
    }

    /** Whether {@link #freeAt} is no later than this time. Most itineraries are passed without a look at their segments. */
    boolean isFree(TimedItinerary timed, int agent, int time) {
        if (time >= index.holdsEndAt) {
            long[] taken = timed.taken();
            long shared = 0;
            for (int word = 0; word < taken.length; word++) {
                shared |= taken[word] & stoodOn[word];
            }
            if (shared == 0) {
                return true;
            }
        }
        return freeAt(timed, agent) <= time;
    }

    private void note(int timed, int[] segments) {
        for (int segment : segments) {
            int agent = index.standing[segment];
            int time = agent >= 0 ? clearedBy(agent) : index.heldUntil[segment];
            if (time <= otherwise[timed]) {
                continue;
            }
            agent = agent >= 0 ? agent : index.owner[segment] >> 1;
            agent = agent < 0 ? agent : index.problem.firstOfJob[agent];
            if (agent == cause[timed]) {
                latest[timed] = Math.max(latest[timed], time);
            } else if (time > latest[timed]) {
                otherwise[timed] = latest[timed];
                latest[timed] = time;
                cause[timed] = agent;
            } else {
                otherwise[timed] = time;
            }
        }
    }
}
