package org.pointsman.dispatcher.state;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Objective;

/**
 * Finds the least cost and the earliest end of one agent by a depth-first search of its graph with pruning. The agent waits
 * only where waiting is certain, so both figures are lower bounds.
 */
final class CheapestRoute {
    static final long NO_ROUTE = Long.MAX_VALUE / 4;

    private final BlockedIntervals blocked;
    private final Links links;
    private final boolean exactEnd;
    private final @Nullable SegmentAvailability availability;
    /** By position: the last visit of this search, so that a worse one can be skipped. */
    private final int[] visitedIn;

    private final int[] visitTime;
    private final int[] visitDeadline;
    private final long[] visitCost;
    /** The path that is being visited, and the cheapest so far. */
    private final Leg[] path;

    private final int[] pathStarts;
    private final Leg[] best;
    private final int[] bestStarts;
    private int bestLength;
    private int search;
    private int agent;
    private boolean linked;
    private long cost;
    private int end;

    /** Without an availability, the agent has the station to itself apart from the blocked intervals, and no links. */
    CheapestRoute(Subproblem problem, @Nullable SegmentAvailability availability) {
        this.blocked = problem.blocked;
        links = problem.links;
        exactEnd = problem.objective() == Objective.MAKESPAN;
        this.availability = availability;
        int positions = 0;
        for (Agent each : problem.agents) {
            positions = Math.max(positions, each.positionCount());
        }
        path = new Leg[positions + 1];
        pathStarts = new int[positions + 1];
        best = path.clone();
        bestStarts = pathStarts.clone();
        visitedIn = new int[positions];
        visitTime = new int[positions];
        visitDeadline = new int[positions];
        visitCost = new long[positions];
    }

    RouteBound find(int forAgent, JobNode position, int ready, int deadline) {
        search++;
        agent = forAgent;
        linked = availability != null && links.isLinked(agent);
        cost = NO_ROUTE;
        end = Times.NEVER;
        bestLength = 0;
        visit(position, ready, deadline, 0, 0);
        // The route is kept only where its being free shows that the bound is still tight. That fails for an agent
        // with links, which may have to wait for them, and for the makespan, where another route may end sooner.
        int length = exactEnd || links.isLinked(agent) ? 0 : bestLength;
        Leg[] legs = new Leg[length];
        System.arraycopy(best, 0, legs, 0, length);
        return new RouteBound(
                position, cost, end, firstStart(agent, position, ready), legs, Arrays.copyOf(bestStarts, length));
    }

    /** The earliest start of any leg from a position. */
    int firstStart(int forAgent, JobNode position, int ready) {
        int first = Times.NEVER;
        int floor = Math.max(ready, position.notBefore);
        for (int at = 0; at < position.legs.length && first > floor; at++) {
            first = Math.min(first, start(forAgent, position.legs[at], ready));
        }
        return first;
    }

    /** The earliest start of a leg from {@code ready} on. */
    private int start(int forAgent, Leg leg, int ready) {
        int from = Math.max(ready, leg.notBefore);
        if (availability != null) {
            from = Math.max(from, availability.freeAt(leg.timed, forAgent));
            from = links.isLinked(forAgent) ? Math.max(from, availability.linksOpenAt(forAgent, leg)) : from;
        }
        return blocked.earliestStart(leg, from);
    }

    private void visit(JobNode position, int ready, int deadline, long spent, int depth) {
        for (Leg leg : position.legs) {
            if (!promises(leg, Math.max(ready, leg.notBefore), spent)) {
                continue;
            }
            int latest = Math.min(Math.min(leg.notAfter, Times.NEVER - 1), deadline - position.overlap);
            latest = linked ? Math.min(latest, links.latestStart(agent, leg)) : latest;
            int start = start(agent, leg, ready);
            while (start <= latest && promises(leg, start, spent)) {
                long paid = spent + leg.cost(start);
                int again = Times.NEVER;
                if (linked) {
                    int[] linkValues = requireNonNull(availability).linkValues;
                    paid += links.penalty(linkValues, agent, leg, start);
                    again = links.nextOpening(linkValues, agent, leg, start);
                }
                path[depth] = leg;
                pathStarts[depth] = start;
                if (leg.next.isLast) {
                    if (paid < cost) {
                        cost = paid;
                        bestLength = depth + 1;
                        System.arraycopy(path, 0, best, 0, bestLength);
                        System.arraycopy(pathStarts, 0, bestStarts, 0, bestLength);
                    }
                    end = Math.min(end, start + leg.duration);
                } else {
                    int clearBy = blocked.deadline(leg, start);
                    int arrives = Math.max(start + leg.duration, leg.next.notBefore);
                    if (isNew(leg.next.index, arrives, clearBy, paid)) {
                        visit(leg.next, arrives, clearBy, paid, depth + 1);
                    }
                    // The stand may be had again, and for longer, once its next blocked interval is over.
                    again = Math.min(again, Math.max(clearBy, start + 1));
                }
                start = again >= Times.NEVER ? again : blocked.earliestStart(leg, again);
            }
        }
    }

    /** Whether a leg that starts at this time could still lower the cost or, for the makespan, the end. */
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
