package org.pointsman.network.rsp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pointsman.network.facts.Fact;
import org.pointsman.network.facts.Term;
import org.pointsman.network.graph.ForwardOrder;

/** One train's route graph as the facts state it. */
final class Routes {
    private final Fact declaration;
    private final Set<Term> starts = new LinkedHashSet<>();
    private final Set<Term> ends = new HashSet<>();
    private final Map<Term, Map<Term, Fact>> edges = new HashMap<>();

    Routes(Fact declaration) {
        this.declaration = declaration;
    }

    Term train() {
        return declaration.term(0);
    }

    void addStart(Term vertex) {
        starts.add(vertex);
    }

    void addEnd(Term vertex) {
        ends.add(vertex);
    }

    void addEdge(Fact edge) {
        edges.computeIfAbsent(edge.term(1), from -> new LinkedHashMap<>()).putIfAbsent(edge.term(2), edge);
    }

    boolean isStart(Term vertex) {
        return starts.contains(vertex);
    }

    boolean isEnd(Term vertex) {
        return ends.contains(vertex);
    }

    /** The vertices on the paths from a start to an end, each with those that follow it, and before all of them. */
    Map<Term, List<Term>> usable() {
        ForwardOrder<Term> order =
                new ForwardOrder<>(starts, vertex -> edgesFrom(vertex).keySet());
        List<Term> vertices = order.places();
        Set<Term> usable = new HashSet<>();
        for (int rank = vertices.size() - 1; rank >= 0; rank--) {
            Term vertex = vertices.get(rank);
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
        Map<Term, List<Term>> graph = new LinkedHashMap<>();
        for (Term vertex : vertices) {
            if (usable.contains(vertex)) {
                List<Term> next = new ArrayList<>(edgesFrom(vertex).keySet());
                next.retainAll(usable);
                graph.put(vertex, next);
            }
        }
        return graph;
    }

    private Map<Term, Fact> edgesFrom(Term vertex) {
        return edges.getOrDefault(vertex, Map.of());
    }
}
