package org.pointsman.line.format.rsp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pointsman.line.format.base.TopologicalOrder;
import org.pointsman.line.format.facts.Fact;
import org.pointsman.line.format.facts.FactTerm;

/** One train's route graph as the facts state it. */
final class RspRouteGraph {
    private final Fact declaration;
    private final Set<FactTerm> starts = new LinkedHashSet<>();
    private final Set<FactTerm> ends = new HashSet<>();
    private final Map<FactTerm, Map<FactTerm, Fact>> edges = new HashMap<>();

    RspRouteGraph(Fact declaration) {
        this.declaration = declaration;
    }

    FactTerm train() {
        return declaration.term(0);
    }

    void addStart(FactTerm vertex) {
        starts.add(vertex);
    }

    void addEnd(FactTerm vertex) {
        ends.add(vertex);
    }

    void addEdge(Fact edge) {
        edges.computeIfAbsent(edge.term(1), from -> new LinkedHashMap<>()).putIfAbsent(edge.term(2), edge);
    }

    boolean isStart(FactTerm vertex) {
        return starts.contains(vertex);
    }

    boolean isEnd(FactTerm vertex) {
        return ends.contains(vertex);
    }

    /** The vertices that lie on a path from a start to an end, in topological order, each with its successors. */
    Map<FactTerm, List<FactTerm>> usable() {
        TopologicalOrder<FactTerm> order =
                new TopologicalOrder<>(starts, vertex -> edgesFrom(vertex).keySet());
        List<FactTerm> vertices = order.places();
        Set<FactTerm> usable = new HashSet<>();
        for (int rank = vertices.size() - 1; rank >= 0; rank--) {
            FactTerm vertex = vertices.get(rank);
            for (Fact edge : edgesFrom(vertex).values()) {
                if (order.rank(edge.term(2)) <= rank) {
                    throw edge.fault("this edge closes a cycle in the routes of " + train(), "Take an edge out.");
                }
                if (usable.contains(edge.term(2))) {
                    usable.add(vertex);
                }
            }
            if (isEnd(vertex)) {
                usable.add(vertex);
            }
        }
        if (usable.isEmpty()) {
            throw declaration.fault(
                    "no path leads " + train() + " from a start to an end", "Check its start, edge and end facts.");
        }
        Map<FactTerm, List<FactTerm>> graph = new LinkedHashMap<>();
        for (FactTerm vertex : vertices) {
            if (usable.contains(vertex)) {
                List<FactTerm> next = new ArrayList<>(edgesFrom(vertex).keySet());
                next.retainAll(usable);
                graph.put(vertex, next);
            }
        }
        return graph;
    }

    private Map<FactTerm, Fact> edgesFrom(FactTerm vertex) {
        return edges.getOrDefault(vertex, Map.of());
    }
}
