package org.pointsman.dispatcher.state;

import org.pointsman.common.time.Times;
import org.pointsman.station.model.Objective;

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
    private final long[] aloneCost;
    private final int[] aloneEnd;
    private final int[] aloneStart;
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
        CheapestRoute alone = new CheapestRoute(problem, null);
        for (int agent = 0; agent < agents; agent++) {
            assess(agent, problem.agents[agent].start(), problem.entryFrom[agent], alone);
        }
        aloneCost = agentCost.clone();
        aloneEnd = agentEnd.clone();
        aloneStart = agentStart.clone();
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
        for (int agent = 0; agent < agentCost.length; agent++) {
            JobNode position = state.positions[agent];
            if (position.isLast) {
                agentCost[agent] = 0;
                continue;
            }
            assessAmongOthers(agent, position, state);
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

    private void assessAmongOthers(int agent, JobNode position, SearchState state) {
        int ready = Math.max(state.now, index.ready[agent]);
        if (position == problem.agents[agent].start() && position.stand.segments().length == 0) {
            int ahead = problem.ahead[agent];
            if (ahead >= 0 && ahead < agent && index.isAtStart(ahead)) {
                ready = Math.max(ready, agentStart[ahead] + problem.headway[agent]);
            }
            if (aloneStart[agent] >= Math.max(ready, availability.allFreeAt()) && !problem.links.isLinked(agent)) {
                agentCost[agent] = aloneCost[agent];
                agentEnd[agent] = aloneEnd[agent];
                agentStart[agent] = aloneStart[agent];
                return;
            }
        }
        assess(agent, position, ready, route);
    }

    private void assess(int agent, JobNode position, int ready, CheapestRoute finder) {
        finder.find(agent, position, ready, index.deadline(agent));
        agentCost[agent] = finder.cost();
        agentEnd[agent] = finder.end();
        int first = Times.NEVER;
        int floor = Math.max(ready, position.notBefore);
        for (int at = 0; at < position.legs.length && first > floor; at++) {
            first = Math.min(first, finder.start(agent, position.legs[at], ready));
        }
        agentStart[agent] = first;
    }

    private void joinExitQueue(int agent, JobNode position) {
        Agent own = problem.agents[agent];
        // The headway at an exit includes the buffer, which portions of one stock need not keep between them.
        boolean follows = problem.compiled.buffer > 0
                && agent > problem.firstOfJob[agent]
                && problem.agents[agent - 1].exit() >= 0;
        if (own.exit() >= 0 && !follows) {
            exits.add(
                    own.exit(),
                    agent,
                    agentEnd[agent],
                    own.last().weight(),
                    Math.max(0, agentCost[agent] - costIfEnding(agent, position)));
        }
    }

    /** The agent costs at least this if it ends at its earliest, and its last weight more for each second after. */
    private long costIfEnding(int agent, JobNode position) {
        Leg leg = position.legs[0];
        Agent own = problem.agents[agent];
        long cost = (long) own.last().weight() * (agentEnd[agent] - own.last().earliest());
        boolean inbound = own.trains().size() > 1 && !leg.train.isFormed();
        return inbound
                ? cost + (long) leg.weight * (agentStart[agent] + position.leastOwnRun - leg.train.earliest())
                : cost;
    }

    /** No plan from the state costs less. */
    public long cost() {
        return cost;
    }

    /** The same without the queues at the exits: the cost so far plus the agents' own bounds. */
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

    /** The least that an agent can still cost. */
    public long cost(int agent) {
        return agentCost[agent];
    }

    /** The earliest end of an agent that is not done. */
    public int end(int agent) {
        return agentEnd[agent];
    }

    /** By job: what it costs at least if it runs, whichever others do; more than any plan if it cannot. */
    public long[] costsAlone() {
        long[] costs = new long[problem.jobs().size()];
        for (int agent = 0, job = -1; agent < aloneCost.length; agent++) {
            job += problem.firstOfJob[agent] == agent ? 1 : 0;
            costs[job] = Math.min(CheapestRoute.NO_ROUTE, costs[job] + aloneCost[agent]);
        }
        return costs;
    }

    /** The assessed state. */
    public StateIndex index() {
        return index;
    }
}
