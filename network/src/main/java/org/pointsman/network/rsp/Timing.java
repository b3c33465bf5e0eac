package org.pointsman.network.rsp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.network.facts.Fact;
import org.pointsman.network.facts.Facts;
import org.pointsman.network.facts.Term;
import org.pointsman.network.model.Connection;
import org.pointsman.network.model.Operation;
import org.pointsman.network.rsp.Legs.Kind;

/** The rules on trains' times: windows, waiting times, connections and differences. */
final class Timing {
    private final Roster roster;
    private final Map<Place, Integer> earliest = new HashMap<>();
    private final Map<Place, Integer> latest = new HashMap<>();
    private final Map<Place, Integer> waits = new HashMap<>();
    private final List<Connection> connections = new ArrayList<>();

    Timing(Facts facts, Roster roster) {
        this.roster = roster;
        roster.about("e", 3).forEach(fact -> earliest.merge(place(fact), fact.time(2), Math::max));
        roster.about("l", 3).forEach(fact -> latest.merge(place(fact), fact.time(2), Math::min));
        for (Fact fact : roster.about("w", 3)) {
            fact.define(waits, new Place(roster.train(fact), fact.pair(1)), fact.duration(2));
        }
        roster.about("connection", 5).forEach(this::connect);
        facts.named(Facts.DIFFERENCE).forEach(this::bound);
    }

    int earliest(Place vertex) {
        return earliest.getOrDefault(vertex, 0);
    }

    int latest(Place vertex) {
        return latest.getOrDefault(vertex, Operation.NEVER);
    }

    int waitingTime(Place edge) {
        return waits.getOrDefault(edge, 0);
    }

    List<Connection> connections() {
        return connections;
    }

    private void connect(Fact fact) {
        int feeder = roster.train(fact);
        int onward = roster.train(fact, fact.term(2));
        int from = operation(feeder, Kind.EDGE, fact.pair(1));
        int to = operation(onward, Kind.ARRIVAL, fact.pair(3));
        int gap = fact.time(4);
        if (from >= 0 && to >= 0) {
            connections.add(new Connection(feeder, from, onward, to, gap));
        }
    }

    /** {@code A - B <= K} bounds A from above, and B from below. */
    private void bound(Fact fact) {
        int most = fact.time(2);
        if (fact.term(0).isZero()) {
            Place vertex = variable(fact, 1);
            earliest.put(vertex, Math.max(earliest(vertex), -most));
        } else if (fact.term(1).isZero()) {
            latest.merge(variable(fact, 0), most, Math::min);
        } else {
            Place first = variable(fact, 0);
            Place second = variable(fact, 1);
            for (int from : leaving(first)) {
                for (int to : leaving(second)) {
                    connections.add(new Connection(first.train(), from, second.train(), to, -most));
                }
            }
        }
    }

    private Place variable(Fact fact, int position) {
        Term pair = fact.pair(position);
        return new Place(roster.train(fact, pair.part(0)), pair.part(1));
    }

    private List<Integer> leaving(Place vertex) {
        return roster.legs().get(vertex.train()).leaving(vertex.term());
    }

    private int operation(int train, Kind kind, Term edge) {
        return roster.legs().get(train).number(kind, edge.part(0), edge.part(1));
    }

    private Place place(Fact fact) {
        return new Place(roster.train(fact), fact.term(1));
    }
}
