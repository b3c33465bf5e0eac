package org.pointsman.line.format.rsp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.pointsman.line.format.facts.Fact;
import org.pointsman.line.format.facts.FactTerm;
import org.pointsman.line.format.facts.Facts;
import org.pointsman.line.model.DelayCost;

/**
 * The objective: lateness and penalties if the facts give any, and otherwise the excess of running times. A
 * <em>toll</em> is a fixed cost for using a vertex or an edge.
 */
final class RspCosts {
    private static final int MAX_WEIGHT = 1_000_000_000;

    /**
     * The format's own constants: each step of excess running time costs 1 up to the limit, and passing it costs the
     * penalty.
     */
    private static final int EXCESS_LIMIT = 30;

    private static final int EXCESS_PENALTY = 5000;

    private final Set<String> costFacts = new HashSet<>();
    private final Map<GraphElement, NavigableMap<Integer, Long>> steps = new HashMap<>();
    private final Map<GraphElement, Long> vertexTolls = new HashMap<>();
    private final Map<GraphElement, Long> edgeTolls = new HashMap<>();
    private final Map<FactTerm, Long> commonTolls = new HashMap<>();
    private final Map<Integer, Integer> leastRunningTimes = new HashMap<>();

    RspCosts(Facts facts, RspTrains rspTrains) {
        for (Fact fact : rspTrains.about("potlate", 4)) {
            steps.computeIfAbsent(new GraphElement(rspTrains.train(fact), fact.term(1)), vertex -> new TreeMap<>())
                    .merge(fact.time(2), weight(fact, 3), Long::sum);
        }
        for (Fact fact : rspTrains.about("delayatearliest", 3)) {
            vertexTolls.merge(new GraphElement(rspTrains.train(fact), fact.term(1)), weight(fact, 2), Long::sum);
        }
        for (Fact fact : facts.named("penalty")) {
            boolean common = fact.arguments().size() == 2;
            if (common && !fact.term(0).isZero()) {
                commonTolls.merge(fact.pair(0), weight(fact, 1), Long::sum);
            } else if (!common && !fact.withArity(3).term(1).isZero() && !rspTrains.isFiller(fact, 3)) {
                edgeTolls.merge(new GraphElement(rspTrains.train(fact), fact.pair(1)), weight(fact, 2), Long::sum);
            }
        }
        for (Fact fact : rspTrains.about("minimumrunningtime", 2)) {
            fact.define(leastRunningTimes, rspTrains.train(fact), fact.duration(1));
        }
    }

    /** The costs of being at a vertex, where the train may be no later than {@code latest}. */
    List<DelayCost> atVertex(GraphElement vertex, int latest) {
        List<DelayCost> costs = new ArrayList<>();
        addToll(costs, vertexTolls.getOrDefault(vertex, 0L));
        NavigableMap<Integer, Long> weights = steps.get(vertex);
        if (weights == null) {
            return costs;
        }
        // A run of equal steps becomes one linear cost. That rises for ever, so the run must reach the latest time.
        Long rate = weights.get(latest);
        int from = latest + 1;
        while (rate != null && rate.equals(weights.get(from - 1))) {
            from--;
        }
        if (rate != null && rate > 0) {
            costs.add(DelayCost.linear(from - 1, rate));
        }
        weights.headMap(from).forEach((time, weight) -> costs.add(DelayCost.step(time, weight)));
        weights.tailMap(latest, false).forEach((time, weight) -> costs.add(DelayCost.step(time, weight)));
        return costs;
    }

    void addTolls(List<DelayCost> costs, GraphElement edge) {
        addToll(costs, edgeTolls.getOrDefault(edge, 0L) + commonTolls.getOrDefault(edge.term(), 0L));
    }

    List<DelayCost> ofRunning(int train) {
        Integer least = leastRunningTimes.get(train);
        if (least == null || !costFacts.isEmpty()) {
            return List.of();
        }
        List<DelayCost> costs = new ArrayList<>();
        for (int excess = 1; excess <= EXCESS_LIMIT; excess++) {
            costs.add(DelayCost.step(least + excess, 1));
        }
        costs.add(DelayCost.step(least + EXCESS_LIMIT + 1, EXCESS_PENALTY));
        return costs;
    }

    /** A repeated fact is one fact, and is charged once. */
    private long weight(Fact fact, int position) {
        int weight = fact.number(position, 0, MAX_WEIGHT);
        return costFacts.add(fact.toString()) ? weight : 0;
    }

    private static void addToll(List<DelayCost> costs, long toll) {
        if (toll > 0) {
            costs.add(DelayCost.toll(toll));
        }
    }
}
