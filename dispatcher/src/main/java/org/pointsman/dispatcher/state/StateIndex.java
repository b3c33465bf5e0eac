package org.pointsman.dispatcher.state;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pointsman.common.time.Times;

/** Unpacks a search state into arrays by segment and by agent, for quick look-up. One thread reuses it for many states. */
public final class StateIndex {
    final Subproblem problem;

    /** By segment: when its timed hold ends, whose that is, and the agent that stands on it or -1. */
    final int[] heldUntil;

    final int[] owner;
    final int[] standing;

    /**
     * The agents whose segments are not in {@link #standing}, because others may be on them too: parked portions, and trains
     * that a report has put where another stands. This is rare, so they are looked through one by one.
     */
    final IntArrayList sharing = new IntArrayList();

    /** By agent: when its next leg can start at the earliest, and by when it must be clear of its stand. */
    final int[] ready;

    private final int[] deadline;
    /** When the last timed hold ends. */
    int holdsEndAt;

    SearchState state;

    public StateIndex(Subproblem problem) {
        this.problem = problem;
        int segments = problem.compiled.segmentCount();
        heldUntil = new int[segments];
        owner = new int[segments];
        standing = new int[segments];
        Arrays.fill(heldUntil, Times.BEGINNING);
        Arrays.fill(standing, -1);
        ready = problem.entryFrom.clone();
        deadline = problem.entryUntil.clone();
        state = problem.start();
        load(state);
    }

    public void load(SearchState next) {
        for (int at = 0; at < state.holds.length; at += 3) {
            heldUntil[state.holds[at]] = Times.BEGINNING;
        }
        for (int at = 0; at < state.clocks.length; at += 3) {
            int agent = state.clocks[at];
            ready[agent] = problem.entryFrom[agent];
            deadline[agent] = problem.entryUntil[agent];
            for (int segment : state.positions[agent].stand.segments()) {
                standing[segment] = -1;
            }
        }
        sharing.clear();
        state = next;
        holdsEndAt = Times.BEGINNING;
        for (int at = 0; at < next.holds.length; at += 3) {
            holdsEndAt = Math.max(holdsEndAt, next.holds[at + 1]);
            heldUntil[next.holds[at]] = next.holds[at + 1];
            owner[next.holds[at]] = next.holds[at + 2];
        }
        for (int at = 0; at < next.clocks.length; at += 3) {
            int agent = next.clocks[at];
            ready[agent] = next.clocks[at + 1];
            deadline[agent] = next.clocks[at + 2];
            JobNode position = next.positions[agent];
            if (position.isLast || anyOtherStands(position.stand.segments(), agent)) {
                sharing.add(agent);
            } else {
                for (int segment : position.stand.segments()) {
                    standing[segment] = agent;
                }
            }
        }
    }

    /** Whether an agent has a move to make and is not behind another at its portal. */
    boolean mayMove(int agent) {
        int ahead = problem.ahead[agent];
        return !state.positions[agent].isLast && (ahead < 0 || !isAtStart(ahead));
    }

    boolean isAtStart(int agent) {
        return state.positions[agent] == problem.agents[agent].start();
    }

    /** When an agent could start a leg if no other stood in its way and nothing were blocked. */
    int releasedAt(int agent, Leg leg) {
        return releasedAt(agent, leg, state.linkValues);
    }

    /** The same, if the links open at these times. */
    int releasedAt(int agent, Leg leg, int[] linkValues) {
        int time = Math.max(Math.max(state.now, ready[agent]), leg.notBefore);
        if (problem.links.isLinked(agent)) {
            time = Math.max(time, problem.links.earliestStart(state.positions, linkValues, agent, leg));
            for (int at = 0; at < sharing.size(); at++) {
                int other = sharing.getInt(at);
                time = mayShare(agent, other) && standsInTheWay(other, leg.timed)
                        ? Math.max(time, arrival(other))
                        : time;
            }
        }
        if (time >= holdsEndAt) {
            return time;
        }
        int own = SearchState.owner(agent, leg);
        return releasedAt(leg.timed.stand().segments(), own, releasedAt(leg.timed.running(), own, time));
    }

    private int releasedAt(int[] segments, int own, int from) {
        int time = from;
        for (int segment : segments) {
            if (heldUntil[segment] > time && owner[segment] != own) {
                // Trains of one stock block one another, but keep no buffer.
                boolean waived = owner[segment] != SearchState.NOBODY && isSameJob(owner[segment] >> 1, own >> 1);
                time = Math.max(
                        time,
                        heldUntil[segment]
                                - (waived && heldUntil[segment] < Times.NEVER ? problem.compiled.buffer : 0));
            }
        }
        return time;
    }

    boolean isSameJob(int agent, int other) {
        return problem.firstOfJob[agent] == problem.firstOfJob[other];
    }

    /** Whether the other is a parked portion whose segments the agent may take. */
    boolean mayShare(int agent, int other) {
        return state.positions[other].isLast && problem.links.mayShare(agent, other);
    }

    /** When a parked portion arrives. Its clock shows the end of its dwell. */
    int arrival(int parked) {
        return ready[parked] - problem.agents[parked].first().minDwell();
    }

    boolean standsInTheWay(int other, TimedItinerary timed) {
        for (int segment : state.positions[other].stand.segments()) {
            if (timed.takes(segment)) {
                return true;
            }
        }
        return false;
    }

    /** Whether another agent stands on a segment that the leg needs. */
    boolean isBlocked(int agent, Leg leg) {
        for (int at = 0; at < sharing.size(); at++) {
            int other = sharing.getInt(at);
            if (other != agent && !mayShare(agent, other) && standsInTheWay(other, leg.timed)) {
                return true;
            }
        }
        return anyOtherStands(leg.timed.stand().segments(), agent) || anyOtherStands(leg.timed.running(), agent);
    }

    private boolean anyOtherStands(int[] segments, int agent) {
        for (int segment : segments) {
            if (standing[segment] >= 0 && standing[segment] != agent) {
                return true;
            }
        }
        return false;
    }

    /** By when an agent must be clear of its stand. A formed train must leave before its stock has to be. */
    public int deadline(int agent) {
        int time = deadline[agent];
        if (!sharing.isEmpty() && problem.links.isLinked(agent) && isAtStart(agent)) {
            IntArrayList stock = problem.links.stock(agent);
            for (int at = 0; at < stock.size(); at++) {
                time = state.positions[stock.getInt(at)].parkedAt == null
                        ? time
                        : Math.min(time, deadline[stock.getInt(at)]);
            }
        }
        return time;
    }

    /** The last time at which an agent may start a leg. */
    int latestStart(int agent, Leg leg) {
        int latest =
                Math.min(Math.min(leg.notAfter, Times.NEVER - 1), deadline(agent) - state.positions[agent].overlap);
        return problem.links.isLinked(agent) ? Math.min(latest, problem.links.latestStart(agent, leg)) : latest;
    }

    /** Whether starting a leg at this time keeps the links, is clear of the blocked intervals and within the agent's deadline. */
    public boolean fits(int agent, Leg leg, int start) {
        return start <= latestStart(agent, leg)
                && problem.blocked.earliestStart(leg, start) == start
                && (!problem.links.isLinked(agent)
                        || problem.links.earliestStart(state.positions, state.linkValues, agent, leg) <= start);
    }

    /** Whether an agent can move right now, together with others that stand in one another's way. */
    public boolean isInCycle(int agent) {
        List<SearchState> steps = new ArrayList<>();
        new SimultaneousMoves(this, steps).addAll();
        return steps.stream()
                .anyMatch(step -> step.now == state.now && step.positions[agent] != state.positions[agent]);
    }
}
