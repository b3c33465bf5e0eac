package org.pointsman.line.format.rsp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.line.format.facts.Fact;
import org.pointsman.line.format.facts.FactTerm;
import org.pointsman.line.format.facts.Facts;
import org.pointsman.line.format.rsp.OperationNumbering.Kind;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.OperationConnection;

/** The rules on trains' times: windows, waiting times, connections and differences. */
final class RspTimeRules {
    private final RspTrains rspTrains;
    private final Map<GraphElement, Integer> earliest = new HashMap<>();
    private final Map<GraphElement, Integer> latest = new HashMap<>();
    private final Map<GraphElement, Integer> waits = new HashMap<>();
    private final List<OperationConnection> connections = new ArrayList<>();

    RspTimeRules(Facts facts, RspTrains rspTrains) {
        this.rspTrains = rspTrains;
        rspTrains.about("e", 3).forEach(fact -> earliest.merge(place(fact), fact.time(2), Math::max));
        rspTrains.about("l", 3).forEach(fact -> latest.merge(place(fact), fact.time(2), Math::min));
        for (Fact fact : rspTrains.about("w", 3)) {
            fact.define(waits, new GraphElement(rspTrains.train(fact), fact.pair(1)), fact.duration(2));
        }
        rspTrains.about("connection", 5).forEach(this::connect);
        facts.named(Facts.DIFFERENCE).forEach(this::bound);
    }

    int earliest(GraphElement vertex) {
        return earliest.getOrDefault(vertex, 0);
    }

    int latest(GraphElement vertex) {
        return latest.getOrDefault(vertex, Operation.NEVER);
    }

    int waitingTime(GraphElement edge) {
        return waits.getOrDefault(edge, 0);
    }

    List<OperationConnection> connections() {
        return connections;
    }

    private void connect(Fact fact) {
        int feeder = rspTrains.train(fact);
        int onward = rspTrains.train(fact, fact.term(2));
        int from = operation(feeder, Kind.EDGE, fact.pair(1));
        int to = operation(onward, Kind.ARRIVAL, fact.pair(3));
        int gap = fact.time(4);
        if (from >= 0 && to >= 0) {
            connections.add(new OperationConnection(feeder, from, onward, to, gap));
        }
    }

    /** {@code A - B <= K} bounds A from above, and B from below. */
    private void bound(Fact fact) {
        int most = fact.time(2);
        if (fact.term(0).isZero()) {
            GraphElement vertex = variable(fact, 1);
            earliest.put(vertex, Math.max(earliest(vertex), -most));
        } else if (fact.term(1).isZero()) {
            latest.merge(variable(fact, 0), most, Math::min);
        } else {
            GraphElement first = variable(fact, 0);
            GraphElement second = variable(fact, 1);
            for (int from : leaving(first)) {
                for (int to : leaving(second)) {
                    connections.add(new OperationConnection(first.train(), from, second.train(), to, -most));
                }
            }
        }
    }

    private GraphElement variable(Fact fact, int position) {
        FactTerm pair = fact.pair(position);
        return new GraphElement(rspTrains.train(fact, pair.part(0)), pair.part(1));
    }

    private List<Integer> leaving(GraphElement vertex) {
        return rspTrains.numberings().get(vertex.train()).leaving(vertex.term());
    }

    private int operation(int train, Kind kind, FactTerm edge) {
        return rspTrains.numberings().get(train).number(kind, edge.part(0), edge.part(1));
    }

    private GraphElement place(Fact fact) {
        return new GraphElement(rspTrains.train(fact), fact.term(1));
    }
}
