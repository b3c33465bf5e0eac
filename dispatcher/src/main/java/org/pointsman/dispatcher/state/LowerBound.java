package org.pointsman.dispatcher.state;

import java.util.List;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Train;

/**
 * Lower bounds on every plan that goes on from a traffic. Each job is given its best route, after the waiting that is
 * already certain: for held track, for trains that stand in its way, and in the queues at its entry and its exit.
 */
public final class LowerBound {
    private final Subproblem problem;
    private final StateIndex board;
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
        board = new StateIndex(problem);
        availability = new SegmentAvailability(board);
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

    /** Works out the bounds for a traffic. Returns false if no plan goes on from it. */
    public boolean assess(SearchState traffic) {
        board.load(traffic);
        if (!availability.update()) {
            return false;
        }
        exits.clear();
        unqueuedCost = traffic.cost();
        makespan = traffic.makespan();
        nextStart = Times.NEVER;
        for (int job = 0; job < jobCost.length; job++) {
            JobNode place = traffic.places[job];
            if (place.isDone()) {
                jobCost[job] = 0;
                continue;
            }
            assessAmongOthers(job, place, traffic);
            if (jobCost[job] == CheapestRoute.NO_ROUTE) {
                return false;
            }
            unqueuedCost += jobCost[job];
            makespan = Math.max(makespan, jobEnd[job]);
            nextStart = Math.min(nextStart, jobStart[job]);
            joinExitQueue(job, place);
        }
        cost = unqueuedCost + exits.extraCost(jobCost.length);
        makespan = Math.max(makespan, exits.lastEnd());
        countTail(traffic);
        return true;
    }

    /** Jobs that have not begun will hinder one another at least as much as they do when they are alone. */
    private void countTail(SearchState traffic) {
        long sum = 0;
        long gain = 0;
        int first = jobCost.length;
        for (int job = jobCost.length - 1; job >= 0 && traffic.places[job] == problem.jobs[job].start; job--) {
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

    private void assessAmongOthers(int job, JobNode place, SearchState traffic) {
        int ready = Math.max(traffic.now, board.ready[job]);
        if (place == problem.jobs[job].start && place.stand.segments().length == 0) {
            int ahead = problem.ahead[job];
            if (ahead >= 0 && traffic.places[ahead] == problem.jobs[ahead].start) {
                ready = Math.max(ready, jobStart[ahead] + problem.headway[job]);
            }
            if (aloneStart[job] >= Math.max(ready, availability.allFreeAt())) {
                jobCost[job] = aloneCost[job];
                jobEnd[job] = aloneEnd[job];
                jobStart[job] = aloneStart[job];
                return;
            }
        }
        assess(job, place, ready, route);
    }

    private void assess(int job, JobNode place, int ready, CheapestRoute finder) {
        finder.find(job, place, ready, board.deadline[job]);
        jobCost[job] = finder.cost();
        jobEnd[job] = finder.end();
        int first = Times.NEVER;
        int floor = Math.max(ready, place.notBefore);
        for (int at = 0; at < place.legs.length && first > floor; at++) {
            first = Math.min(first, finder.start(job, place.legs[at], ready));
        }
        jobStart[job] = first;
    }

    private void joinExitQueue(int job, JobNode place) {
        Job own = problem.jobs[job];
        if (own.exit >= 0) {
            exits.add(own.exit, job, jobEnd[job], own.lastWeight, Math.max(0, jobCost[job] - costIfEnding(job, place)));
        }
    }

    /** The job costs at least this if it ends at its earliest, and its last weight more for each second after. */
    private long costIfEnding(int job, JobNode place) {
        Leg leg = place.legs[0];
        List<Train> trains = problem.jobs[job].service.trains();
        long cost = (long) problem.jobs[job].lastWeight
                * (jobEnd[job] - trains.get(trains.size() - 1).earliest());
        boolean inbound = trains.size() > 1 && leg.train.formedBy() == null;
        return inbound ? cost + (long) leg.weight * (jobStart[job] + place.leastOwnRun - leg.train.earliest()) : cost;
    }

    /** No plan from the traffic costs less. */
    public long cost() {
        return cost;
    }

    /** The same without the queues at the exits: the cost so far plus the jobs' own bounds. */
    public long unqueuedCost() {
        return unqueuedCost;
    }

    /** No plan from the traffic ends earlier. */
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

    /** The assessed traffic. */
    public StateIndex board() {
        return board;
    }
}
