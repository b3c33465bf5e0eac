package org.pointsman.dispatcher.state;

import org.pointsman.common.time.Times;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Train;

/**
 * A lower bound on the cost of every plan that continues from a state: each agent's cheapest route, plus the waiting that
 * is already certain. An agent must wait for track that is held, for trains that stand in its way, and in the queues at its
 * entry and its exit. An instance keeps working arrays, so each thread needs its own.
 */
public final class LowerBound {
    private final Subproblem problem;
    private final StateIndex index;
    private final SegmentAvailability availability;
    private final CheapestRoute route;
    private final ExitQueueBound exits;

    /** By agent: its bound with the station to itself, and in the assessed state. */
    private final RouteBound[] alone;

    private final RouteBound[] routes;

    /** By agent: its last train, and the portal at which that queues to leave, or -1. */
    private final Train[] lastTrain;

    private final int[] exit;

    private final long[] agentCost;
    private final int[] agentEnd;
    private final int[] agentStart;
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
        int agents = problem.agents.length;
        agentCost = new long[agents];
        agentEnd = new int[agents];
        agentStart = new int[agents];
        alone = new RouteBound[agents];
        lastTrain = new Train[agents];
        exit = new int[agents];
        CheapestRoute unhindered = new CheapestRoute(problem, null);
        for (int agent = 0; agent < agents; agent++) {

            lastTrain[agent] = problem.agents[agent].last();
            // The headway at an exit includes the buffer, which portions of one stock need not keep between them.
            boolean follows = problem.compiled.buffer > 0
                    && agent > problem.firstOfJob[agent]
                    && problem.agents[agent - 1].exit() >= 0;
            exit[agent] = follows ? -1 : problem.agents[agent].exit();
            alone[agent] = unhindered.find(
                    agent, problem.agents[agent].start(), problem.entryFrom[agent], index.deadline(agent));
        }
        routes = alone.clone();
    }

    /** Works out the bounds for a state. Returns false if no plan goes on from it. */
    public boolean assess(SearchState state) {
        return assess(state, alone);
    }

    /**
     * The same, given the {@link #routes} of a state that leads to this one. Only the routes that are no longer free
     * are sought again. Routes of any other state would not give a valid bound.
     */
    public boolean assess(SearchState state, RouteBound[] earlier) {
        index.load(state);
        if (!availability.update()) {
            return false;
        }
        exits.clear();
        unqueuedCost = state.cost();
        makespan = state.makespan();
        nextStart = Times.NEVER;
        for (int agent = 0; agent < agentCost.length; agent++) {
            JobNode position = state.positions[agent];
            if (position.isLast) {
                agentCost[agent] = 0;
                continue;
            }
            assessAmongOthers(agent, position, state, earlier[agent]);
            if (agentCost[agent] == CheapestRoute.NO_ROUTE) {
                return false;
            }
            unqueuedCost += agentCost[agent];
            makespan = Math.max(makespan, agentEnd[agent]);
            nextStart = Math.min(nextStart, agentStart[agent]);
            joinExitQueue(agent, position);
        }
        cost = unqueuedCost + exits.extraCost(agentCost.length);
        makespan = Math.max(makespan, exits.lastEnd());
        countTail();
        if (problem.extraBound != null && !state.isFinished()) {
            cost = Math.max(cost, problem.extraBound.cost(state, this));
        }
        return true;
    }

    /**
     * The Russian doll bound. The agents that have not begun will cost at least their proven optimum as a group, which may be
     * more than the sum of their own bounds.
     */
    private void countTail() {
        long sum = 0;
        long gain = 0;
        int first = agentCost.length;
        for (int agent = agentCost.length - 1; agent >= 0 && index.isAtStart(agent); agent--) {
            sum += agentCost[agent];
            if (problem.tailBounds[agent] > 0 && problem.tailBounds[agent] - sum > gain) {
                gain = problem.tailBounds[agent] - sum;
                first = agent;
            }
        }
        if (gain > 0) {
            cost = Math.max(cost, unqueuedCost + gain + exits.extraCost(first));
        }
    }

    private void assessAmongOthers(int agent, JobNode position, SearchState state, RouteBound earlier) {
        int ready = Math.max(state.now, index.ready[agent]);
        boolean outside = position == problem.agents[agent].start() && position.stand.segments().length == 0;
        int ahead = problem.ahead[agent];
        if (outside && ahead >= 0 && ahead < agent && index.isAtStart(ahead)) {
            ready = Math.max(ready, agentStart[ahead] + problem.headway[agent]);
        }
        RouteBound bound = earlier;
        if (outside
                && alone[agent].start >= Math.max(ready, availability.allFreeAt())
                && !problem.links.isLinked(agent)) {
            bound = alone[agent];
            agentStart[agent] = bound.start;
        } else if (bound.isExact(agent, position, ready, availability)) {
            agentStart[agent] = bound.startsFirst() ? bound.start : route.firstStart(agent, position, ready);
        } else {
            bound = route.find(agent, position, ready, index.deadline(agent));
            agentStart[agent] = bound.start;
        }
        routes[agent] = bound;
        agentCost[agent] = bound.cost;
        agentEnd[agent] = bound.end;
    }

    private void joinExitQueue(int agent, JobNode position) {
        if (exit[agent] >= 0) {
            long slack = Math.max(0, agentCost[agent] - costIfEnding(agent, position));
            exits.add(exit[agent], agent, agentEnd[agent], lastTrain[agent].weight(), slack);
        }
    }

    /** The agent costs at least this if it ends at its earliest, and its last weight more for each second after. */
    private long costIfEnding(int agent, JobNode position) {
        Leg leg = position.legs[0];
        Train last = lastTrain[agent];
        long cost = (long) last.weight() * (agentEnd[agent] - last.earliest());
        boolean inbound = !leg.formed && last.isFormed();
        return inbound
                ? cost + (long) leg.weight * (agentStart[agent] + position.leastOwnRun - leg.train.earliest())
                : cost;
    }

    /** No plan from the state costs less. */
    public long cost() {
        return cost;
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

    /** By agent: its bound in the assessed state. It means nothing for an agent that has made its last move. */
    public RouteBound[] routes() {
        return routes.clone();
    }

    /** The least that an agent can still cost. */
    public long cost(int agent) {
        return agentCost[agent];
    }

    /** The earliest start of the next leg of an agent that is not done. */
    public int start(int agent) {
        return agentStart[agent];
    }

    /** The earliest end of an agent that is not done. */
    public int end(int agent) {
        return agentEnd[agent];
    }

    /** By job: what it costs at least if it runs, whichever others do; more than any plan if it cannot. */
    public long[] costsAlone() {
        long[] costs = new long[problem.jobs().size()];
        for (int agent = 0, job = -1; agent < alone.length; agent++) {
            job += problem.firstOfJob[agent] == agent ? 1 : 0;
            costs[job] = Math.min(CheapestRoute.NO_ROUTE, costs[job] + alone[agent].cost);
        }
        return costs;
    }

    /** The assessed state. */
    public StateIndex index() {
        return index;
    }
}
