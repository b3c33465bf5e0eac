package org.pointsman.line.format.rsp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.pointsman.line.format.facts.FactTerm;

/** Turns one train's route graph into numbered operations, and finds the successors of each. */
final class OperationNumbering {
    /** What an operation stands for, in the order of a route. */
    enum Kind {
        /** The choice between several starts. */
        ENTRY,
        START,
        EDGE,
        /** The last instant on an edge, for a connection that holds only if the vertex is reached by that edge. */
        ARRIVAL,
        END,
        /** Where several ends meet. */
        EXIT
    }

    /**
     * An operation. Only an edge and an arrival have two different vertices.
     *
     * @param from for the entry and the exit, the train's name
     */
    record Leg(Kind kind, FactTerm from, FactTerm to) {
        FactTerm edge() {
            return FactTerm.tuple(from, to);
        }

        /** Whether the operation starts at the time of the vertex {@code from}. */
        boolean marksTime() {
            return kind == Kind.EDGE || kind == Kind.END;
        }
    }

    private final FactTerm train;
    private final List<Leg> legs = new ArrayList<>();
    private final Map<Leg, Integer> numbers = new HashMap<>();
    private final Map<FactTerm, List<Integer>> leaving = new HashMap<>();
    private final List<Integer> starts = new ArrayList<>();

    /** The train's arrivals by the edges in {@code awaited} have operations of their own. */
    OperationNumbering(RspRouteGraph routes, Set<FactTerm> awaited) {
        train = routes.train();
        Map<FactTerm, List<FactTerm>> graph = routes.usable();
        List<FactTerm> firsts = select(graph, routes::isStart);
        List<FactTerm> lasts = select(graph, routes::isEnd);
        if (firsts.size() > 1) {
            add(Kind.ENTRY, train, train);
        }
        firsts.forEach(vertex -> starts.add(add(Kind.START, vertex, vertex)));
        graph.forEach((vertex, next) -> {
            List<Integer> ways = new ArrayList<>();
            for (FactTerm to : next) {
                ways.add(add(Kind.EDGE, vertex, to));
                if (!awaited.isEmpty() && awaited.contains(FactTerm.tuple(vertex, to))) {
                    add(Kind.ARRIVAL, vertex, to);
                }
            }
            if (routes.isEnd(vertex)) {
                ways.add(add(Kind.END, vertex, vertex));
            }
            leaving.put(vertex, List.copyOf(ways));
        });
        if (lasts.size() > 1) {
            add(Kind.EXIT, train, train);
        }
    }

    FactTerm train() {
        return train;
    }

    int size() {
        return legs.size();
    }

    Leg leg(int operation) {
        return legs.get(operation);
    }

    /** The operation's number, or -1 if the train has none such. */
    int number(Kind kind, FactTerm from, FactTerm to) {
        return numbers.getOrDefault(new Leg(kind, from, to), -1);
    }

    /** The operations that start at the time of a vertex, in ascending order. A route has at most one of them. */
    List<Integer> leaving(FactTerm vertex) {
        return leaving.getOrDefault(vertex, List.of());
    }

    List<Integer> successors(int operation) {
        Leg leg = leg(operation);
        if (operation == size() - 1) {
            return List.of();
        }
        if (leg(operation + 1).kind() == Kind.ARRIVAL) {
            return List.of(operation + 1);
        }
        return switch (leg.kind()) {
            case ENTRY -> starts;
            case END -> List.of(size() - 1);
            default -> leaving(leg.to());
        };
    }

    private int add(Kind kind, FactTerm from, FactTerm to) {
        Leg leg = new Leg(kind, from, to);
        numbers.put(leg, legs.size());
        legs.add(leg);
        return legs.size() - 1;
    }

    private static List<FactTerm> select(Map<FactTerm, List<FactTerm>> graph, Predicate<FactTerm> wanted) {
        return graph.keySet().stream().filter(wanted).toList();
    }
}
