package org.pointsman.dispatcher.state;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Run;

/**
 * The state of the station after some legs, taken in order of time: where each agent is, which track is still held, and
 * the cost so far. An agent's stand is held for as long as the agent is at its position.
 */
public final class SearchState {
    /** Marks a hold that bars every train. Its own train cannot move again before it ends, so the owner does not matter. */
    static final int NOBODY = -1;

    /** No later leg starts before this. */
    final int now;

    final JobNode[] positions;
    /** For each agent on the track, in order: its number, when it is ready, and by when it must be clear of its stand. */
    final int[] clocks;
    /** For each segment with a timed hold, in no order: its number, until when, and the train that may take it again. */
    final int[] holds;

    /** See {@link Links}. */
    final int[] linkValues;

    private final Links links;
    private final long cost;
    private final int makespan;
    private final long positionsHash;
    private final int unfinished;
    private final @Nullable LegHistory history;

    private SearchState(Subproblem problem) {
        now = Times.BEGINNING;
        positions = new JobNode[problem.agents.length];
        IntArrayList standing = new IntArrayList();
        for (int agent = 0; agent < positions.length; agent++) {
            positions[agent] = problem.agents[agent].start();
            if (positions[agent].stand.segments().length > 0) {
                standing.addAll(IntList.of(agent, now, problem.blocked.deadline(positions[agent].stand, now, true)));
            }
        }
        clocks = standing.toIntArray();
        holds = new int[0];
        links = problem.links;
        linkValues = links.initial();
        cost = 0;
        makespan = 0;
        positionsHash = 0;
        unfinished = positions.length;
        history = null;
    }

    private SearchState(SearchState same, int now) {
        this.now = now;
        positions = same.positions;
        clocks = same.clocks;
        holds = same.holds;
        links = same.links;
        linkValues = same.linkValues;
        cost = same.cost;
        makespan = same.makespan;
        positionsHash = same.positionsHash;
        unfinished = same.unfinished;
        history = same.history;
    }

    private SearchState(SearchState before, Subproblem problem, int agent, Leg leg, int start) {
        JobNode from = before.positions[agent];
        now = start;
        positions = before.positions.clone();
        positions[agent] = leg.next;
        int ready = leg.next.isLast ? start + leg.duration : Math.max(start + leg.duration, leg.next.notBefore);
        int[] times = leg.next.isDone()
                ? Clocks.without(before.clocks, agent)
                : Clocks.with(before.clocks, agent, ready, problem.blocked.deadline(leg, start));
        links = before.links;
        boolean linked = links.isLinked(agent);
        int buffer = problem.compiled.buffer;
        int[] held = TimedHolds.after(
                before.holds, from, leg, start, owner(agent, leg), buffer, buffer > 0 && links.isPortion(agent));
        long hash = before.positionsHash + hash(agent, leg.next) - hash(agent, from);
        for (int at = 0; linked && leg.departs && at < links.stock(agent).size(); at++) {
            int stock = links.stock(agent).getInt(at);
            JobNode parked = positions[stock];
            if (parked.parkedAt != null && !problem.stays(stock) && waitingFormed(problem, stock) < 0) {
                positions[stock] = problem.agents[stock].done();
                hash += hash(stock, positions[stock]) - hash(stock, parked);
                times = Clocks.without(times, stock);
                held = buffer == 0 ? held : TimedHolds.with(held, parked.stand.segments(), start + buffer, 2 * stock);
            }
        }
        clocks = times;
        holds = held;
        linkValues = linked ? links.after(before.positions, before.linkValues, agent, leg, start) : before.linkValues;
        cost = before.cost + leg.cost(start) + (linked ? links.penalty(before.linkValues, agent, leg, start) : 0);
        makespan = leg.endsTrain ? Math.max(before.makespan, start + leg.duration) : before.makespan;
        positionsHash = hash;
        unfinished = before.unfinished - (leg.next.isLast ? 1 : 0);
        history = new LegHistory(before.history, leg, start);
    }

    /** An agent that is to leave with a portion's stock and has not, or -1. */
    int waitingFormed(Subproblem problem, int stock) {
        IntArrayList formed = links.formed(stock);
        for (int at = 0; at < formed.size(); at++) {
            if (positions[formed.getInt(at)] == problem.agents[formed.getInt(at)].start()) {
                return formed.getInt(at);
            }
        }
        return -1;
    }

    /** The state after the legs that lie in the past and leave no choice. */
    static SearchState initial(Subproblem problem) {
        SearchState state = new SearchState(problem);
        while (true) {
            int first = -1;
            for (int agent = 0; agent < state.positions.length; agent++) {
                JobNode position = state.positions[agent];
                if (position.legs.length == 1
                        && position.legs[0].past
                        && (first < 0 || position.notBefore < state.positions[first].notBefore)) {
                    first = agent;
                }
            }
            if (first < 0) {
                return new SearchState(state, Times.BEGINNING);
            }
            state = state.after(problem, first, state.positions[first].legs[0], state.positions[first].notBefore);
        }
    }

    /** The state once an agent has started a leg. Nothing is checked. */
    public SearchState after(Subproblem problem, int agent, Leg leg, int start) {
        return new SearchState(this, problem, agent, leg, start);
    }

    /** The same state, in which nothing starts before {@code time}. */
    public SearchState waitingUntil(int time) {
        return time <= now ? this : new SearchState(this, time);
    }

    /** Who owns a hold. The two trains of a turnround get different numbers, because they do block one another. */
    static int owner(int agent, Leg leg) {
        return 2 * agent + (leg.formed ? 1 : 0);
    }

    private static long hash(int agent, JobNode position) {
        return HashCommon.murmurHash3((long) agent << 32 | position.index);
    }

    /** Whether every continuation of the other state is open to this one. Both must have their agents at the same positions. */
    public boolean dominates(SearchState other) {
        if (now > other.now) {
            return false;
        }
        for (int at = 0; at < clocks.length; at += 3) {
            if (clocks[at + 1] > Math.max(other.clocks[at + 1], other.now) || clocks[at + 2] < other.clocks[at + 2]) {
                return false;
            }
        }
        for (int at = holds.length - 3; at >= 0; at -= 3) {
            if (holds[at + 1] > other.now && !other.holdsAsLong(holds[at], holds[at + 1], holds[at + 2])) {
                return false;
            }
        }
        return linkValues.length == 0 || links.dominates(linkValues, other.linkValues, other.now);
    }

    private boolean holdsAsLong(int segment, int until, int owner) {
        for (int at = holds.length - 3; at >= 0; at -= 3) {
            if (holds[at] == segment) {
                return holds[at + 1] >= until && (holds[at + 2] == NOBODY || holds[at + 2] == owner);
            }
        }
        return false;
    }

    public boolean hasSamePositions(SearchState other) {
        return positionsHash == other.positionsHash && Arrays.equals(positions, other.positions);
    }

    public long positionsHash() {
        return positionsHash;
    }

    public JobNode position(int agent) {
        return positions[agent];
    }

    public int now() {
        return now;
    }

    /** The cost of the trains that have started their last leg, and the penalties so far. */
    public long cost() {
        return cost;
    }

    /** The latest end among those trains. */
    public int makespan() {
        return makespan;
    }

    public boolean isFinished() {
        return unfinished == 0;
    }

    /** The legs so far; null before the first. */
    public @Nullable LegHistory history() {
        return history;
    }

    /** The runs so far. */
    public List<Run> runs() {
        return LegHistory.runs(history);
    }
}
