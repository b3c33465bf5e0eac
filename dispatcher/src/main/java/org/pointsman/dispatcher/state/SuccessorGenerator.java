package org.pointsman.dispatcher.state;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Objective;

/** The steps of the move search: each starts one leg as early as it can, never before the step before it. */
public final class SuccessorGenerator {
    private static final Comparator<Step> PROMISE = (a, b) -> Long.compare(a.least, b.least);

    private final Subproblem problem;
    private final LowerBound outlook;
    private final StateIndex board;
    private final IntArrayList movers = new IntArrayList();

    private record Step(int job, Leg leg, int start, long least) {}

    public SuccessorGenerator(Subproblem problem, LowerBound outlook) {
        this.problem = problem;
        this.outlook = outlook;
        this.board = outlook.board();
    }

    /**
     * Gives the traffics that can follow, the most promising first. It leaves out some that cannot lead to a value under the
     * bound, which may fall meanwhile. The receiver is free to use the outlook.
     */
    public void successors(SearchState traffic, LongSupplier bound, Consumer<SearchState> receiver) {
        if (!outlook.assess(traffic)) {
            return;
        }
        List<Step> steps = steps(traffic, bound.getAsLong());
        List<SearchState> circles = new ArrayList<>(0);
        if (problem.track.routes().allowsCircles()) {
            new SimultaneousMoves(board, circles).addAll();
        }
        steps.sort(PROMISE);
        for (int at = 0; at < steps.size() && steps.get(at).least < bound.getAsLong(); at++) {
            Step step = steps.get(at);
            receiver.accept(traffic.after(problem, step.job, step.leg, step.start));
        }
        circles.forEach(receiver);
    }

    private List<Step> steps(SearchState traffic, long bound) {
        List<Step> into = new ArrayList<>();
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
        return into;
    }

    /**
     * When a job could be gone altogether, if all its legs are last ones. No other step need start from then on, since
     * that job might as well have gone first.
     */
    private int outOfTheWayAt(int job) {
        JobNode place = board.traffic.places[job];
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
                gone = start <= board.latestStart(job, leg)
                        ? Math.min(gone, start + leg.duration + problem.track.buffer)
                        : gone;
            }
        }
        return gone;
    }

    /** A leg has one start for each spell in which its stand is open. */
    private void addStarts(int job, Leg leg, int horizon, long bound, List<Step> into) {
        BlockedIntervals closures = problem.closures;
        int latest = Math.min(horizon - 1, board.latestStart(job, leg));
        int start = closures.earliestStart(leg, board.releasedAt(job, leg));
        while (start <= latest) {
            long least = leastValue(job, leg, start, bound);
            if (least >= bound) {
                return;
            }
            into.add(new Step(job, leg, start, least));
            start = leg.next.isDone()
                    ? Times.NEVER
                    : closures.earliestStart(leg, Math.max(closures.deadline(leg, start), start + 1));
        }
    }

    /** A quick bound, worked out no further than {@code bound}: every other job has to wait until this step too. */
    private long leastValue(int job, Leg leg, int start, long bound) {
        boolean byCost = problem.objective() == Objective.COST;
        long value = byCost
                ? outlook.unqueuedCost() + Math.max(0, leg.leastCost(start) - outlook.cost(job))
                : leg.leastEnd(start);
        for (int at = 0; at < movers.size() && value < bound; at++) {
            int other = movers.getInt(at);
            JobNode place = board.traffic.places[other];
            if (other == job) {
                continue;
            } else if (start > board.deadline[other]) {
                return bound;
            }
            value = byCost
                    ? value + Math.max(0, (long) place.legs[0].weight * start + place.offset - outlook.cost(other))
                    : Math.max(value, start + place.leastRun);
        }
        return value;
    }
}
