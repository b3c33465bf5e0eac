package org.pointsman.dispatcher.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pointsman.common.time.Times;

/** Unpacks a search state into arrays by segment and by job, for quick look-up. One thread reuses it for many states. */
public final class StateIndex {
    final Subproblem problem;
    /** By segment: when its timed hold ends, whose that is, and the job that stands on it or -1. */
    final int[] heldUntil;

    final int[] owner;
    final int[] standingJob;
    /** By job: when its next leg can start at the earliest, and by when it must be clear of its stand. */
    final int[] ready;

    final int[] deadline;
    SearchState state;

    public StateIndex(Subproblem problem) {
        this.problem = problem;
        int segments = problem.compiled.segmentCount();
        heldUntil = new int[segments];
        owner = new int[segments];
        standingJob = new int[segments];
        Arrays.fill(heldUntil, Times.BEGINNING);
        Arrays.fill(standingJob, -1);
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
            int job = state.clocks[at];
            setClock(job, problem.entryFrom[job], problem.entryUntil[job], -1);
        }
        state = next;
        for (int at = 0; at < next.holds.length; at += 3) {
            heldUntil[next.holds[at]] = next.holds[at + 1];
            owner[next.holds[at]] = next.holds[at + 2];
        }
        for (int at = 0; at < next.clocks.length; at += 3) {
            setClock(next.clocks[at], next.clocks[at + 1], next.clocks[at + 2], next.clocks[at]);
        }
    }

    private void setClock(int job, int readyAt, int clearBy, int standing) {
        ready[job] = readyAt;
        deadline[job] = clearBy;
        for (int segment : state.positions[job].stand.segments()) {
            standingJob[segment] = standing;
        }
    }

    /** Whether a job is unfinished and not behind another at its portal. */
    boolean mayMove(int job) {
        int ahead = problem.ahead[job];
        return !state.positions[job].isDone() && (ahead < 0 || state.positions[ahead] != problem.jobs[ahead].start);
    }

    /** When a job could start a leg if no other job stood in its way and nothing were closed. */
    int releasedAt(int job, Leg leg) {
        int time = Math.max(Math.max(state.now, ready[job]), leg.notBefore);
        int own = SearchState.owner(job, leg);
        return releasedAt(leg.timed.stand().segments(), own, releasedAt(leg.timed.running(), own, time));
    }

    private int releasedAt(int[] segments, int own, int from) {
        int time = from;
        for (int segment : segments) {
            if (heldUntil[segment] > time && owner[segment] != own) {
                // The two trains of a turnround block one another, but keep no buffer.
                int waived = owner[segment] >> 1 == own >> 1 ? problem.compiled.buffer : 0;
                time = Math.max(time, heldUntil[segment] - waived);
            }
        }
        return time;
    }

    /** Whether another job stands on a segment that the leg needs. */
    boolean isBlocked(int job, Leg leg) {
        return anyOtherStands(leg.timed.stand().segments(), job) || anyOtherStands(leg.timed.running(), job);
    }

    private boolean anyOtherStands(int[] segments, int job) {
        for (int segment : segments) {
            if (standingJob[segment] >= 0 && standingJob[segment] != job) {
                return true;
            }
        }
        return false;
    }

    /** The last time at which a job may start a leg. */
    int latestStart(int job, Leg leg) {
        return Math.min(Math.min(leg.notAfter, Times.NEVER - 1), deadline[job] - state.positions[job].overlap);
    }

    /** Whether starting a leg at this time keeps clear of the blocked intervals and within the job's deadline. */
    public boolean fits(int job, Leg leg, int start) {
        return start <= latestStart(job, leg) && problem.blocked.earliestStart(leg, start) == start;
    }

    /** Whether a job can move right now, together with others that stand in one another's way. */
    public boolean isInCircle(int job) {
        List<SearchState> steps = new ArrayList<>();
        new SimultaneousMoves(this, steps).addAll();
        return steps.stream().anyMatch(step -> step.now == state.now && step.positions[job] != state.positions[job]);
    }
}
