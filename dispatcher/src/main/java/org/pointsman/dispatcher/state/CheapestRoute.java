package org.pointsman.dispatcher.state;

import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Objective;

/**
 * Finds the least cost and the earliest end of one job by a depth-first search of its graph with pruning. The job waits
 * only where waiting is certain, so both figures are lower bounds.
 */
final class CheapestRoute {
    static final long NO_ROUTE = Long.MAX_VALUE / 4;

    private final BlockedIntervals blocked;
    private final boolean exactEnd;
    private final @Nullable SegmentAvailability availability;
    /** By position: the last visit of this search, so that a worse one can be skipped. */
    private final int[] visitedIn;

    private final int[] visitTime;
    private final int[] visitDeadline;
    private final long[] visitCost;
    private int search;
    private int job;
    private long cost;
    private int end;

    /** Without an availability, the job has the station to itself apart from the blocked intervals. */
    CheapestRoute(Subproblem problem, @Nullable SegmentAvailability availability) {
        this.blocked = problem.blocked;
        exactEnd = problem.objective() == Objective.MAKESPAN;
        this.availability = availability;
        int positions = 0;
        for (Job each : problem.jobs) {
            positions = Math.max(positions, each.positionCount);
        }
        visitedIn = new int[positions];
        visitTime = new int[positions];
        visitDeadline = new int[positions];
        visitCost = new long[positions];
    }

    void find(int forJob, JobNode position, int ready, int deadline) {
        search++;
        job = forJob;
        cost = NO_ROUTE;
        end = Times.NEVER;
        visit(position, ready, deadline, 0);
    }

    long cost() {
        return cost;
    }

    int end() {
        return end;
    }

    /** The earliest start of a leg from {@code ready} on. */
    int start(int forJob, Leg leg, int ready) {
        int from = Math.max(ready, leg.notBefore);
        return blocked.earliestStart(
                leg, availability == null ? from : Math.max(from, availability.freeAt(leg.timed, forJob)));
    }

    private void visit(JobNode position, int ready, int deadline, long spent) {
        for (Leg leg : position.legs) {
            if (!promises(leg, Math.max(ready, leg.notBefore), spent)) {
                continue;
            }
            int latest = Math.min(Math.min(leg.notAfter, Times.NEVER - 1), deadline - position.overlap);
            int start = start(job, leg, ready);
            while (start <= latest && promises(leg, start, spent)) {
                if (leg.next.isDone()) {
                    cost = Math.min(cost, spent + leg.cost(start));
                    end = Math.min(end, start + leg.duration);
                    break;
                }
                int clearBy = blocked.deadline(leg, start);
                int arrives = Math.max(start + leg.duration, leg.next.notBefore);
                if (isNew(leg.next.index, arrives, clearBy, spent + leg.cost(start))) {
                    visit(leg.next, arrives, clearBy, spent + leg.cost(start));
                }
                // The stand may be had again, and for longer, once its next blocked interval is over.
                start = blocked.earliestStart(leg, Math.max(clearBy, start + 1));
            }
        }
    }

    private boolean promises(Leg leg, int start, long spent) {
        if (spent + leg.leastCost(start) < cost) {
            return true;
        } else if (exactEnd) {
            return leg.leastEnd(start) < end;
        }
        // This leg cannot lower the cost, so its static bound on the end is used instead of searching it.
        end = Math.min(end, leg.leastEnd(start));
        return false;
    }

    private boolean isNew(int position, int time, int deadline, long spent) {
        if (visitedIn[position] == search
                && visitTime[position] <= time
                && visitDeadline[position] >= deadline
                && visitCost[position] <= spent) {
            return false;
        }
        visitedIn[position] = search;
        visitTime[position] = time;
        visitDeadline[position] = deadline;
        visitCost[position] = spent;
        return true;
    }
}
