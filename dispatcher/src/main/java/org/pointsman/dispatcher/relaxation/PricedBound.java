package org.pointsman.dispatcher.relaxation;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.dispatcher.state.Agent;
import org.pointsman.dispatcher.state.ExtraBound;
import org.pointsman.dispatcher.state.JobNode;
import org.pointsman.dispatcher.state.Leg;
import org.pointsman.dispatcher.state.LegHistory;
import org.pointsman.dispatcher.state.LowerBound;
import org.pointsman.dispatcher.state.SearchState;
import org.pointsman.dispatcher.state.Subproblem;

/**
 * The relaxation's bound for a search state, at fixed prices. It is the cost so far, plus each agent's cheapest priced
 * path from where it is, plus the price of what earlier moves still hold, less the worth of all seconds from now on.
 * So a state looks worse for every priced second that it has let pass unused.
 */
final class PricedBound implements ExtraBound {
    /** The agents that have a graph, by their first position. */
    private final Map<JobNode, PricedAgent> known;

    private final @Nullable PricedAgent[] agents;

    /** By leg: its arcs, in order of time. */
    private final Map<Leg, List<Arc>> arcs;

    /** No move holds anything but its stand for longer than this. */
    private final int longestHold;

    /** By second from {@code origin}: the worth of all resources from then on. */
    private final double[] worthAfter;

    private final int origin;

    /** An agent's vertices by their node's index, and the cap of its graph. */
    private record PricedAgent(Int2ObjectMap<List<PricedVertex>> vertices, long cap) {}

    /** The jobs' graphs are whole, and solved at the settled prices of the resources. */
    PricedBound(Subproblem problem, List<PricedJob> jobs, List<Resource> resources) {
        known = new HashMap<>();
        arcs = new HashMap<>();
        for (PricedJob job : jobs) {
            PricedAgent agent = new PricedAgent(new Int2ObjectOpenHashMap<>(), job.graph().cap);
            known.put(job.legs.start, agent);
            for (PricedVertex vertex : job.graph().vertices) {
                agent.vertices
                        .computeIfAbsent(vertex.node.index, index -> new ArrayList<>())
                        .add(vertex);
                vertex.arcs.forEach(arc ->
                        arcs.computeIfAbsent(arc.leg, leg -> new ArrayList<>()).add(arc));
            }
        }
        arcs.values().forEach(own -> own.sort(Comparator.comparingInt(arc -> arc.first)));
        longestHold = arcs.values().stream()
                .flatMap(List::stream)
                .mapToInt(arc -> arc.charges.duration())
                .max()
                .orElse(0);
        origin = resources.stream().mapToInt(resource -> resource.from).min().orElse(0);
        worthAfter = new double
                [resources.stream().mapToInt(resource -> resource.until).max().orElse(0) - origin + 1];
        for (Resource resource : resources) {
            for (int at = 0; at < resource.prices.length; at++) {
                worthAfter[resource.from - origin + at] += resource.prices[at];
            }
        }
        for (int at = worthAfter.length - 2; at >= 0; at--) {
            worthAfter[at] += worthAfter[at + 1];
        }
        agents = pricedAgents(problem.agents);
    }

    private PricedBound(PricedBound same, Agent[] fewer) {
        known = same.known;
        arcs = same.arcs;
        longestHold = same.longestHold;
        worthAfter = same.worthAfter;
        origin = same.origin;
        agents = pricedAgents(fewer);
    }

    private @Nullable PricedAgent[] pricedAgents(Agent[] all) {
        return Arrays.stream(all).map(agent -> known.get(agent.start())).toArray(PricedAgent[]::new);
    }

    @Override
    public ExtraBound among(Agent[] fewer) {
        return new PricedBound(this, fewer);
    }

    @Override
    public long cost(SearchState state, LowerBound plain) {
        int now = Math.max(state.now(), plain.nextStart());
        double sum = state.cost() - worthAfter[Math.max(0, Math.min(worthAfter.length - 1, now - origin))];
        for (int agent = 0; agent < agents.length; agent++) {
            if (!state.position(agent).isLast) {
                sum += rest(agent, state.position(agent), now, plain);
            }
        }
        for (LegHistory move = state.history();
                move != null && move.start() + longestHold > now;
                move = move.before()) {
            sum += stillHeld(move, now);
        }
        return CapacityRelaxation.roundUp(sum);
    }

    /** The least that an agent can still cost, with the prices of what it holds from now on. */
    private double rest(int agent, JobNode position, int now, LowerBound plain) {
        double rest = (double) plain.cost(agent);
        PricedAgent priced = agents[agent];
        List<PricedVertex> vertices = priced == null ? null : priced.vertices.get(position.index);
        int ready = plain.start(agent);
        for (int at = 0; priced != null && vertices != null && at < vertices.size(); at++) {
            PricedVertex vertex = vertices.get(at);
            // A vertex knows nothing of a train that is there sooner, or may stay longer.
            if (ready >= vertex.ready && plain.index().deadline(agent) <= vertex.deadline) {
                rest = Math.max(rest, Math.min((double) (priced.cap - vertex.leastSpent), inGraph(vertex, ready, now)));
            }
        }
        return rest;
    }

    private static double inGraph(PricedVertex vertex, int ready, int now) {
        if (ready > vertex.last) {
            return Double.POSITIVE_INFINITY;
        }
        double value = vertex.value(ready);
        for (int at = 0; at < vertex.stand.size(); at++) {
            value -= vertex.stand.get(at).worthBefore(now);
        }
        return value;
    }

    /** Any arc of the leg charges only holds that the move has. The nearest in time charges the most of them. */
    private double stillHeld(LegHistory move, int now) {
        List<Arc> own = arcs.get(move.leg());
        if (own == null) {
            return 0;
        }
        int nearest = own.size() - 1;
        while (nearest > 0 && own.get(nearest).first > move.start()) {
            nearest--;
        }
        return own.get(nearest).charges.priceAfter(move.start(), now);
    }
}
