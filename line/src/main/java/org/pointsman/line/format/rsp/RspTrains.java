package org.pointsman.line.format.rsp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pointsman.line.format.facts.Fact;
import org.pointsman.line.format.facts.FactTerm;
import org.pointsman.line.format.facts.Facts;

/** The trains, numbered in the order of their facts, each with its operations. */
final class RspTrains {
    private final Facts facts;
    private final Map<FactTerm, Integer> numbers = new HashMap<>();
    private final List<OperationNumbering> numberings = new ArrayList<>();

    RspTrains(Facts facts) {
        this.facts = facts;
        List<RspRouteGraph> routes = new ArrayList<>();
        for (Fact fact : facts.all("train", 1)) {
            if (numbers.putIfAbsent(fact.term(0), routes.size()) == null) {
                routes.add(new RspRouteGraph(fact));
            }
        }
        if (routes.isEmpty()) {
            throw facts.fault("there is no train", "Add a train fact for each.");
        }
        about("start", 2).forEach(fact -> routes.get(train(fact)).addStart(fact.term(1)));
        about("end", 2).forEach(fact -> routes.get(train(fact)).addEnd(fact.term(1)));
        about("edge", 3).forEach(fact -> routes.get(train(fact)).addEdge(fact));
        Map<FactTerm, Set<FactTerm>> awaited = new HashMap<>();
        for (Fact fact : about("connection", 5)) {
            awaited.computeIfAbsent(fact.term(2), train -> new HashSet<>()).add(fact.pair(3));
        }
        routes.forEach(
                graph -> numberings.add(new OperationNumbering(graph, awaited.getOrDefault(graph.train(), Set.of()))));
    }

    List<OperationNumbering> numberings() {
        return numberings;
    }

    /** The facts of a name whose first argument is a train, without the fillers. */
    List<Fact> about(String name, int arity) {
        List<Fact> found = new ArrayList<>();
        for (Fact fact : facts.named(name)) {
            if (!isFiller(fact, arity)) {
                found.add(fact.withArity(arity));
            }
        }
        return found;
    }

    /** The number of the train that a fact begins with. */
    int train(Fact fact) {
        return train(fact, fact.term(0));
    }

    int train(Fact fact, FactTerm name) {
        Integer number = numbers.get(name);
        if (number == null) {
            throw fact.fault("unknown train " + name, "Add train(" + name + ").");
        }
        return number;
    }

    /**
     * Whether it is a dummy fact about the train 0, which files add so that an ASP grounder does not warn of an unused
     * name.
     */
    boolean isFiller(Fact fact, int arity) {
        return !fact.arguments().isEmpty()
                && fact.term(0).isZero()
                && (!numbers.containsKey(fact.term(0)) || fact.arguments().size() != arity);
    }
}
