package org.pointsman.infrastructure.osm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;

/** Dijkstra's algorithm along the turns that a train can take. */
final class ShortestPathTree {
    /** The distance to the end of each arc that was reached, in the order in which they were settled. */
    final Map<Integer, Double> distances = new LinkedHashMap<>();

    private final Map<Integer, Integer> previous = new HashMap<>();

    private record Label(int arc, int before, double distance) {}

    /**
     * @param starts the first arcs, each with the distance to its end
     * @param enters which further arcs may be taken
     * @param passes which arcs may be left at their end
     */
    ShortestPathTree(
            RailGraph graph, Map<Integer, Double> starts, double limit, IntPredicate enters, IntPredicate passes) {
        PriorityQueue<Label> open =
                new PriorityQueue<>(Comparator.comparingDouble(Label::distance).thenComparingInt(Label::arc));
        starts.forEach((arc, distance) -> open.add(new Label(arc, -1, distance)));
        while (!open.isEmpty()) {
            Label label = open.remove();
            if (distances.putIfAbsent(label.arc, label.distance) != null) {
                continue;
            }
            previous.put(label.arc, label.before);
            if (label.distance < limit && passes.test(label.arc)) {
                for (int next : graph.next(label.arc)) {
                    if (enters.test(next)) {
                        open.add(new Label(next, label.arc, label.distance + graph.length(next)));
                    }
                }
            }
        }
    }

    double distance(int arc) {
        return distances.getOrDefault(arc, Double.POSITIVE_INFINITY);
    }

    /** The shortest way to an arc that was reached, from that arc backwards. */
    List<Integer> wayTo(int last) {
        List<Integer> way = new ArrayList<>();
        for (int arc = last; arc >= 0; arc = previous.getOrDefault(arc, -1)) {
            way.add(arc);
        }
        return way;
    }
}
