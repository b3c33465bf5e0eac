package org.pointsman.dispatcher.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pointsman.common.time.Times;

/** One traffic, spread out by segment and by job for quick look-up. It is loaded again and again, by one thread. */
public final class StateIndex {
    final Subproblem problem;
    /** By segment: when its timed hold ends, whose that is, and the job that stands on it or -1. */
    final int[] heldUntil;

    final int[] owner;
    final int[] stander;
    /** By job: when its next leg can start at the earliest, and by when it must be clear of its stand. */
    final int[] ready;

    final int[] deadline;
    SearchState traffic;

    public StateIndex(Subproblem problem) {
        this.problem = problem;
        int segments = problem.track.segmentCount();
        heldUntil = new int[segments];
        owner = new int[segments];
        stander = new int[segments];
        Arrays.fill(heldUntil, Times.BEGINNING);
        Arrays.fill(stander, -1);
        ready = problem.entryFrom.clone();
        deadline = problem.entryUntil.clone();
        traffic = problem.start();
        load(traffic);
    }

    public void load(SearchState next) {
        for (int at = 0; at < traffic.holds.length; at += 3) {
            heldUntil[traffic.holds[at]] = Times.BEGINNING;
        }
        for (int at = 0; at < traffic.clocks.length; at += 3) {
            int job = traffic.clocks[at];
            setClock(job, problem.entryFrom[job], problem.entryUntil[job], -1);
        }
        traffic = next;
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
        for (int segment : traffic.places[job].stand.segments()) {
            stander[segment] = standing;
        }
    }

    /** Whether a job is unfinished and not behind another at its portal. */
    boolean mayMove(int job) {
        int ahead = problem.ahead[job];
        return !traffic.places[job].isDone() && (ahead < 0 || traffic.places[ahead] != problem.jobs[ahead].start);
    }

    /** When a job could start a leg if no other job stood in its way and nothing were closed. */
    int releasedAt(int job, Leg leg) {
        int time = Math.max(Math.max(traffic.now, ready[job]), leg.notBefore);
        int own = SearchState.owner(job, leg);
        return releasedAt(leg.passage.stand().segments(), own, releasedAt(leg.passage.running(), own, time));
    }

    private int releasedAt(int[] segments, int own, int from) {
        int time = from;
        for (int segment : segments) {
            if (heldUntil[segment] > time && owner[segment] != own) {
                // The two trains of a turnround block one another, but keep no buffer.
                int waived = owner[segment] >> 1 == own >> 1 ? problem.track.buffer : 0;
                time = Math.max(time, heldUntil[segment] - waived);
            }
        }
        return time;
    }

    /** Whether another job stands on a segment that the leg needs. */
    boolean isBlocked(int job, Leg leg) {
        return anyOtherStands(leg.passage.stand().segments(), job) || anyOtherStands(leg.passage.running(), job);
    }

    private boolean anyOtherStands(int[] segments, int job) {
        for (int segment : segments) {
            if (stander[segment] >= 0 && stander[segment] != job) {
                return true;
            }
        }
        return false;
    }

    /** The last time at which a job may start a leg. */
    int latestStart(int job, Leg leg) {
        return Math.min(Math.min(leg.notAfter, Times.NEVER - 1), deadline[job] - traffic.places[job].overlap);
    }

    /** Whether starting a leg at this time keeps clear of the closures and within the job's deadline. */
    public boolean fits(int job, Leg leg, int start) {
        return start <= latestStart(job, leg) && problem.closures.earliestStart(leg, start) == start;
    }

    /** Whether a job can move right now, together with others that stand in one another's way. */
    public boolean isInCircle(int job) {
        List<SearchState> steps = new ArrayList<>();
        new SimultaneousMoves(this, steps).addAll();
        return steps.stream().anyMatch(step -> step.now == traffic.now && step.places[job] != traffic.places[job]);
    }
}
