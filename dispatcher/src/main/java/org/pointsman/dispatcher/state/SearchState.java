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
 * The state of the station after some legs, taken in order of time: where each job is, which track is still held, and
 * the cost so far. A job's stand is held for as long as the job is at its position.
 */
public final class SearchState {
    /** Marks a hold that bars every train. Its own train cannot move again before it ends, so the owner does not matter. */
    static final int NOBODY = -1;

    /** No later leg starts before this. */
    final int now;

    final JobNode[] positions;
    /** For each job on the track, in order: its number, when it is ready, and by when it must be clear of its stand. */
    final int[] clocks;
    /** For each segment with a timed hold, in no order: its number, until when, and the train that may take it again. */
    final int[] holds;

    private final long cost;
    private final int makespan;
    private final long positionsHash;
    private final int unfinished;
    private final @Nullable LegHistory history;

    private SearchState(Subproblem problem) {
        now = Times.BEGINNING;
        positions = new JobNode[problem.jobs.length];
        IntArrayList standing = new IntArrayList();
        for (int job = 0; job < positions.length; job++) {
            positions[job] = problem.jobs[job].start;
            if (positions[job].stand.segments().length > 0) {
                standing.addAll(IntList.of(job, now, problem.blocked.deadline(positions[job].stand, now, true)));
            }
        }
        clocks = standing.toIntArray();
        holds = new int[0];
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
        cost = same.cost;
        makespan = same.makespan;
        positionsHash = same.positionsHash;
        unfinished = same.unfinished;
        history = same.history;
    }

    private SearchState(SearchState before, Subproblem problem, int job, Leg leg, int start) {
        JobNode from = before.positions[job];
        now = start;
        positions = before.positions.clone();
        positions[job] = leg.next;
        int ready = Math.max(start + leg.duration, leg.next.notBefore);
        clocks = leg.next.isDone()
                ? withoutClock(before.clocks, job)
                : withClock(before.clocks, job, ready, problem.blocked.deadline(leg, start));
        holds = holdsAfter(before.holds, from, leg, start, owner(job, leg), problem.compiled.buffer);
        cost = before.cost + leg.cost(start);
        makespan = leg.endsTrain ? Math.max(before.makespan, start + leg.duration) : before.makespan;
        positionsHash = before.positionsHash + hash(job, leg.next) - hash(job, from);
        unfinished = before.unfinished - (leg.next.isDone() ? 1 : 0);
        history = new LegHistory(before.history, leg, start);
    }

    /** The state after the legs that lie in the past and leave no choice. */
    static SearchState initial(Subproblem problem) {
        SearchState state = new SearchState(problem);
        while (true) {
            int first = -1;
            for (int job = 0; job < state.positions.length; job++) {
                JobNode position = state.positions[job];
                if (position.legs.length == 1
                        && position.legs[0].past
                        && (first < 0 || position.notBefore < state.positions[first].notBefore)) {
                    first = job;
                }
            }
            if (first < 0) {
                return new SearchState(state, Times.BEGINNING);
            }
            state = state.after(problem, first, state.positions[first].legs[0], state.positions[first].notBefore);
        }
    }

    /** The state once a job has started a leg. Nothing is checked. */
    public SearchState after(Subproblem problem, int job, Leg leg, int start) {
        return new SearchState(this, problem, job, leg, start);
    }

    /** The same state, in which nothing starts before {@code time}. */
    public SearchState waitingUntil(int time) {
        return time <= now ? this : new SearchState(this, time);
    }

    /** Tells the two trains of a turnround apart: they do block one another. */
    static int owner(int job, Leg leg) {
        return 2 * job + ((leg.train.isFormed() ? leg.train.stock().get(0) : null) == null ? 0 : 1);
    }

    private static long hash(int job, JobNode position) {
        return HashCommon.murmurHash3((long) job << 32 | position.index);
    }

    private static int[] withClock(int[] clocks, int job, int ready, int deadline) {
        int at = clockOf(clocks, job);
        int rest = at < clocks.length && clocks[at] == job ? at + 3 : at;
        int[] changed = Arrays.copyOf(clocks, at + 3 + clocks.length - rest);
        System.arraycopy(clocks, rest, changed, at + 3, clocks.length - rest);
        changed[at] = job;
        changed[at + 1] = ready;
        changed[at + 2] = deadline;
        return changed;
    }

    private static int[] withoutClock(int[] clocks, int job) {
        int at = clockOf(clocks, job);
        if (at == clocks.length || clocks[at] != job) {
            return clocks;
        }
        int[] changed = Arrays.copyOf(clocks, clocks.length - 3);
        System.arraycopy(clocks, at + 3, changed, at, changed.length - at);
        return changed;
    }

    private static int clockOf(int[] clocks, int job) {
        int at = 0;
        while (at < clocks.length && clocks[at] < job) {
            at += 3;
        }
        return at;
    }

    private static int[] holdsAfter(int[] before, JobNode from, Leg leg, int start, int owner, int buffer) {
        int[] running = leg.timed.running();
        int[] left = from.overlap + buffer > 0 ? from.stand.segments() : new int[0];
        int[] last = leg.next.isDone() ? leg.timed.stand().segments() : new int[0];
        int[] holds = new int[before.length + 3 * (running.length + left.length + last.length)];
        int size = 0;
        for (int at = 0; at < before.length; at += 3) {
            if (before[at + 1] > start) {
                holds[size++] = before[at];
                holds[size++] = before[at + 1];
                holds[size++] = before[at + 2];
            }
        }
        // A hold that outlasts the leg, if only by its buffer, must not bar the train itself.
        int outlasts = leg.next.isDone() ? Times.NEVER : leg.duration - buffer;
        for (int segment : left) {
            size = hold(holds, size, segment, start + from.overlap + buffer, from.overlap > outlasts ? owner : NOBODY);
        }
        for (int position = 0; position < running.length; position++) {
            int release = leg.timed.releases()[position];
            size = hold(holds, size, running[position], start + release + buffer, release > outlasts ? owner : NOBODY);
        }
        for (int segment : last) {
            size = hold(holds, size, segment, Math.min(Times.NEVER, leg.standsUntil(start) + buffer), NOBODY);
        }
        return size == holds.length ? holds : Arrays.copyOf(holds, size);
    }

    /** A hold that is there already is the same train's, and the longer of the two counts. */
    private static int hold(int[] holds, int size, int segment, int until, int owner) {
        int at = 0;
        while (at < size && holds[at] != segment) {
            at += 3;
        }
        if (at == size || holds[at + 1] < until) {
            holds[at] = segment;
            holds[at + 1] = until;
            holds[at + 2] = owner;
        }
        return Math.max(size, at + 3);
    }

    /** Whether every continuation of the other state is open to this one. Both must have their jobs at the same positions. */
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
        return true;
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

    public JobNode position(int job) {
        return positions[job];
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

    /** The runs so far. */
    public List<Run> runs() {
        return LegHistory.runs(history);
    }
}
