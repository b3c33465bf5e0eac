package org.pointsman.dispatcher.state;

import java.util.List;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Train;

/**
 * A lower bound on the cost of every plan that continues from a state: each job's cheapest route, plus the waiting that
 * is already certain. A job must wait for track that is held, for trains that stand in its way, and in the queues at its
 * entry and its exit. An instance keeps working arrays, so each thread needs its own.
 */
public final class LowerBound {
    private final Subproblem problem;
    private final StateIndex index;
    private final SegmentAvailability availability;
    private final CheapestRoute route;
    private final ExitQueueBound exits;
    private final long[] aloneCost;
    private final int[] aloneEnd;
    private final int[] aloneStart;
    private final long[] jobCost;
    private final int[] jobEnd;
    private final int[] jobStart;
    private long unqueuedCost;
    private long cost;
    private int makespan;
    private int nextStart;

    public LowerBound(Subproblem problem) {
        this.problem = problem;
        index = new StateIndex(problem);
        availability = new SegmentAvailability(index);
        route = new CheapestRoute(problem, availability);
        exits = new ExitQueueBound(problem);
        int jobs = problem.jobs.length;
        jobCost = new long[jobs];
        jobEnd = new int[jobs];
        jobStart = new int[jobs];
        CheapestRoute alone = new CheapestRoute(problem, null);
        for (int job = 0; job < jobs; job++) {
            assess(job, problem.jobs[job].start, problem.entryFrom[job], alone);
        }
        aloneCost = jobCost.clone();
        aloneEnd = jobEnd.clone();
        aloneStart = jobStart.clone();
    }

    /** Works out the bounds for a state. Returns false if no plan goes on from it. */
    public boolean assess(SearchState state) {
        index.load(state);
        if (!availability.update()) {
            return false;
        }
        exits.clear();
        unqueuedCost = state.cost();
        makespan = state.makespan();
        nextStart = Times.NEVER;
        for (int job = 0; job < jobCost.length; job++) {
            JobNode position = state.positions[job];
            if (position.isDone()) {
                jobCost[job] = 0;
                continue;
            }
            assessAmongOthers(job, position, state);
            if (jobCost[job] == CheapestRoute.NO_ROUTE) {
                return false;
            }
            unqueuedCost += jobCost[job];
            makespan = Math.max(makespan, jobEnd[job]);
            nextStart = Math.min(nextStart, jobStart[job]);
            joinExitQueue(job, position);
        }
        cost = unqueuedCost + exits.extraCost(jobCost.length);
        makespan = Math.max(makespan, exits.lastEnd());
        countTail(state);
        return true;
    }

    /**
     * The Russian doll bound. The jobs that have not begun will cost at least their proven optimum as a group, which may be
     * more than the sum of their own bounds.
     */
    private void countTail(SearchState state) {
        long sum = 0;
        long gain = 0;
        int first = jobCost.length;
        for (int job = jobCost.length - 1; job >= 0 && state.positions[job] == problem.jobs[job].start; job--) {
            sum += jobCost[job];
            if (problem.tailBounds[job] - sum > gain) {
                gain = problem.tailBounds[job] - sum;
                first = job;
            }
        }
        if (gain > 0) {
            cost = Math.max(cost, unqueuedCost + gain + exits.extraCost(first));
        }
    }

    private void assessAmongOthers(int job, JobNode position, SearchState state) {
        int ready = Math.max(state.now, index.ready[job]);
        if (position == problem.jobs[job].start && position.stand.segments().length == 0) {
            int ahead = problem.ahead[job];
            if (ahead >= 0 && state.positions[ahead] == problem.jobs[ahead].start) {
                ready = Math.max(ready, jobStart[ahead] + problem.headway[job]);
            }
            if (aloneStart[job] >= Math.max(ready, availability.allFreeAt())) {
                jobCost[job] = aloneCost[job];
                jobEnd[job] = aloneEnd[job];
                jobStart[job] = aloneStart[job];
                return;
            }
        }
        assess(job, position, ready, route);
    }

    private void assess(int job, JobNode position, int ready, CheapestRoute finder) {
        finder.find(job, position, ready, index.deadline[job]);
        jobCost[job] = finder.cost();
        jobEnd[job] = finder.end();
        int first = Times.NEVER;
        int floor = Math.max(ready, position.notBefore);
        for (int at = 0; at < position.legs.length && first > floor; at++) {
            first = Math.min(first, finder.start(job, position.legs[at], ready));
        }
        jobStart[job] = first;
    }

    private void joinExitQueue(int job, JobNode position) {
        Job own = problem.jobs[job];
        if (own.exit >= 0) {
            exits.add(
                    own.exit,
                    job,
                    jobEnd[job],
                    own.lastWeight,
                    Math.max(0, jobCost[job] - costIfEnding(job, position)));
        }
    }

    /** The job costs at least this if it ends at its earliest, and its last weight more for each second after. */
    private long costIfEnding(int job, JobNode position) {
        Leg leg = position.legs[0];
        List<Train> trains = problem.jobs[job].service.trains();
        long cost = (long) problem.jobs[job].lastWeight
                * (jobEnd[job] - trains.get(trains.size() - 1).earliest());
        boolean inbound =
                trains.size() > 1 && (leg.train.isFormed() ? leg.train.stock().get(0) : null) == null;
        return inbound
                ? cost + (long) leg.weight * (jobStart[job] + position.leastOwnRun - leg.train.earliest())
                : cost;
    }

    /** No plan from the state costs less. */
    public long cost() {
        return cost;
    }

    /** The same without the queues at the exits: the cost so far plus the jobs' own bounds. */
    public long unqueuedCost() {
        return unqueuedCost;
    }

    /** No plan from the state ends earlier. */
    public int makespan() {
        return makespan;
    }

    /** The bound on the subproblem's objective. */
    public long value() {
        return problem.objective() == Objective.COST ? cost : makespan;
    }

    /** No leg can start before this. */
    public int nextStart() {
        return nextStart;
    }

    /** The least that a job can still cost. */
    public long cost(int job) {
        return jobCost[job];
    }

    /** The earliest end of a job that is not done. */
    public int end(int job) {
        return jobEnd[job];
    }

    /** The assessed state. */
    public StateIndex index() {
        return index;
    }
}
