package org.pointsman.dispatcher.traffic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.pointsman.preprocessor.model.Objective;
import org.pointsman.preprocessor.model.Times;

/** The steps of the move search: each starts one leg as early as it can, never before the step before it. */
public final class Steps {
    private final Subproblem problem;
    private final Outlook outlook;
    private final Board board;
    private final IntArrayList movers = new IntArrayList();

    /** The outlook is this object's own to use. */
    public Steps(Subproblem problem, Outlook outlook) {
        this.problem = problem;
        this.outlook = outlook;
        this.board = outlook.board();
    }

    /** Adds the traffics that can follow, leaving out some that cannot lead to a value under {@code bound}. */
    public void successors(Traffic traffic, long bound, List<Traffic> into) {
        if (!outlook.assess(traffic)) {
            return;
        }
        movers.clear();
        int horizon = Times.NEVER;
        for (int job = 0; job < traffic.places.length; job++) {
            if (board.mayMove(job)) {
                movers.add(job);
                horizon = Math.min(horizon, outOfTheWayAt(job));
            }
        }
        for (int at = 0; at < movers.size(); at++) {
            int job = movers.getInt(at);
            for (Leg leg : traffic.places[job].legs) {
                if (leg.notBefore < horizon && !board.isBlocked(job, leg)) {
                    addStarts(job, leg, horizon, bound, into);
                }
            }
        }
        if (problem.track.routes().allowsCircles()) {
            new CircleSteps(board, into).addAll();
        }
    }

    /**
     * When a job could be gone altogether, if all its legs are last ones. No other step need start from then on, since
     * that job might as well have gone first.
     */
    private int outOfTheWayAt(int job) {
        Place place = board.traffic.places[job];
        int leastPenalty = Integer.MAX_VALUE;
        for (Leg leg : place.legs) {
            if (!leg.next.isDone() || leg.stays) {
                return Times.NEVER;
            }
            leastPenalty = Math.min(leastPenalty, leg.penalty);
        }
        int gone = Times.NEVER;
        for (Leg leg : place.legs) {
            if (leg.penalty == leastPenalty && !board.isBlocked(job, leg)) {
                int start = problem.closures.earliestStart(leg, board.releasedAt(job, leg));
                gone = start <= board.latestStart(job, leg) ? Math.min(gone, start + leg.duration) : gone;
            }
        }
        return gone;
    }

    /** A leg has one start for each spell in which its stand is open. */
    private void addStarts(int job, Leg leg, int horizon, long bound, List<Traffic> into) {
        Closures closures = problem.closures;
        int latest = Math.min(horizon - 1, board.latestStart(job, leg));
        int start = closures.earliestStart(leg, board.releasedAt(job, leg));
        while (start <= latest && mayBeat(job, leg, start, bound)) {
            into.add(board.traffic.after(problem, job, leg, start));
            start = leg.next.isDone()
                    ? Times.NEVER
                    : closures.earliestStart(leg, Math.max(closures.deadline(leg, start), start + 1));
        }
    }

    /** A quick bound: every other job has to wait until this step as well. */
    private boolean mayBeat(int job, Leg leg, int start, long bound) {
        boolean byCost = problem.objective() == Objective.COST;
        long value = byCost
                ? outlook.unqueuedCost() + Math.max(0, leg.leastCost(start) - outlook.cost(job))
                : leg.leastEnd(start);
        for (int at = 0; at < movers.size() && value < bound; at++) {
            int other = movers.getInt(at);
            Place place = board.traffic.places[other];
            if (other == job) {
                continue;
            } else if (start > board.deadline[other]) {
                return false;
            }
            value = byCost
                    ? value + Math.max(0, (long) place.legs[0].weight * start + place.offset - outlook.cost(other))
                    : Math.max(value, start + place.leastRun);
        }
        return value < bound;
    }
}
