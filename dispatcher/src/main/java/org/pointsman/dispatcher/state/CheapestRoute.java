package org.pointsman.dispatcher.state;

import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Objective;

/** Finds the least that one job can still cost, and its earliest end, if it has to yield only to what is certain. */
final class CheapestRoute {
    static final long NO_ROUTE = Long.MAX_VALUE / 4;

    private final BlockedIntervals closures;
    private final boolean exactEnd;
    private final @Nullable SegmentAvailability availability;
    /** By place: the last visit of this search, so that a worse one can be skipped. */
    private final int[] visitedIn;

    private final int[] visitTime;
    private final int[] visitDeadline;
    private final long[] visitCost;
    private int search;
    private int job;
    private long cost;
    private int end;

    /** Without an availability, the job has the station to itself apart from the closures. */
    CheapestRoute(Subproblem problem, @Nullable SegmentAvailability availability) {
        this.closures = problem.closures;
        exactEnd = problem.objective() == Objective.MAKESPAN;
        this.availability = availability;
        int places = 0;
        for (Job each : problem.jobs) {
            places = Math.max(places, each.placeCount);
        }
        visitedIn = new int[places];
        visitTime = new int[places];
        visitDeadline = new int[places];
        visitCost = new long[places];
    }

    void find(int forJob, JobNode place, int ready, int deadline) {
        search++;
        job = forJob;
        cost = NO_ROUTE;
        end = Times.NEVER;
        visit(place, ready, deadline, 0);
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
        return closures.earliestStart(
                leg, availability == null ? from : Math.max(from, availability.freeAt(leg.passage, forJob)));
    }

    private void visit(JobNode place, int ready, int deadline, long spent) {
        for (Leg leg : place.legs) {
            if (!promises(leg, Math.max(ready, leg.notBefore), spent)) {
                continue;
            }
            int latest = Math.min(Math.min(leg.notAfter, Times.NEVER - 1), deadline - place.overlap);
            int start = start(job, leg, ready);
            while (start <= latest && promises(leg, start, spent)) {
                if (leg.next.isDone()) {
                    cost = Math.min(cost, spent + leg.cost(start));
                    end = Math.min(end, start + leg.duration);
                    break;
                }
                int clearBy = closures.deadline(leg, start);
                int arrives = Math.max(start + leg.duration, leg.next.notBefore);
                if (isNew(leg.next.index, arrives, clearBy, spent + leg.cost(start))) {
                    visit(leg.next, arrives, clearBy, spent + leg.cost(start));
                }
                // The stand may be had again, and for longer, once its next closure is over.
                start = closures.earliestStart(leg, Math.max(clearBy, start + 1));
            }
        }
    }

    private boolean promises(Leg leg, int start, long spent) {
        if (spent + leg.leastCost(start) < cost) {
            return true;
        } else if (exactEnd) {
            return leg.leastEnd(start) < end;
        }
        // A dearer route is not worth following only to learn how early it ends.
        end = Math.min(end, leg.leastEnd(start));
        return false;
    }

    private boolean isNew(int place, int time, int deadline, long spent) {
        if (visitedIn[place] == search
                && visitTime[place] <= time
                && visitDeadline[place] >= deadline
                && visitCost[place] <= spent) {
            return false;
        }
        visitedIn[place] = search;
        visitTime[place] = time;
        visitDeadline[place] = deadline;
        visitCost[place] = spent;
        return true;
    }
}
