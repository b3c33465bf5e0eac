package org.pointsman.infrastructure.schematic;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Finds whole numbers that keep given least differences and minimise weighted excesses over others. That linear program
 * is the dual of a minimum-cost flow, which is solved by successive shortest paths; the potentials are the answer.
 */
final class DifferenceProgram {
    private static final long HARD = Long.MAX_VALUE / 4;

    private final List<List<Arc>> arcs = new ArrayList<>();

    private static final class Arc {
        final int from;
        final int to;
        final int cost;
        long capacity;
        Arc reverse = this;

        Arc(int from, int to, int cost, long capacity) {
            this.from = from;
            this.to = to;
            this.cost = cost;
            this.capacity = capacity;
        }
    }

    int variable() {
        arcs.add(new ArrayList<>());
        return arcs.size() - 1;
    }

    /** Requires {@code high - low >= gap}. These requirements must form no cycle of positive sum. */
    void atLeast(int low, int high, int gap) {
        add(high, low, -gap, HARD);
    }

    /** Each unit by which {@code high - low} exceeds the gap costs the weight. */
    void pull(int low, int high, int gap, int weight) {
        add(low, high, gap, weight);
    }

    /** Each unit by which the two differ costs the weight. */
    void align(int one, int other, int weight) {
        pull(one, other, 0, weight);
        pull(other, one, 0, weight);
    }

    private void add(int from, int to, int cost, long capacity) {
        Arc arc = new Arc(from, to, cost, capacity);
        arc.reverse = new Arc(to, from, -cost, 0);
        arc.reverse.reverse = arc;
        arcs.get(from).add(arc);
        arcs.get(to).add(arc.reverse);
    }

    /** The values, of which the least is 0. */
    int[] solve() {
        int[] values = feasible();
        long[] excess = new long[values.length];
        for (List<Arc> leaving : arcs) {
            for (Arc arc : leaving) {
                if (arc.capacity > 0 && arc.cost + values[arc.from] - values[arc.to] < 0) {
                    push(arc, arc.capacity, excess);
                }
            }
        }
        for (int source = 0; source < values.length; source++) {
            while (excess[source] > 0) {
                augment(source, values, excess);
            }
        }
        int least = Arrays.stream(values).min().orElse(0);
        return Arrays.stream(values).map(value -> value - least).toArray();
    }

    /** Bellman-Ford over the requirements alone. */
    private int[] feasible() {
        int[] values = new int[arcs.size()];
        for (int round = 0, changes = 1; changes > 0; round++) {
            if (round > values.length) {
                throw new IllegalStateException("the drawing's constraints contradict one another");
            }
            changes = 0;
            for (int from = values.length - 1; from >= 0; from--) {
                for (Arc arc : arcs.get(from)) {
                    if (arc.capacity == HARD && values[from] + arc.cost < values[arc.to]) {
                        values[arc.to] = values[from] + arc.cost;
                        changes++;
                    }
                }
            }
        }
        return values;
    }

    /** Sends flow to the nearest node that lacks some, by Dijkstra's algorithm on reduced costs. */
    private void augment(int source, int[] values, long[] excess) {
        record Label(int node, int distance, int serial, @Nullable Arc by) {}
        Map<Integer, Label> settled = new HashMap<>();
        PriorityQueue<Label> open = new PriorityQueue<>((one, other) ->
                one.distance != other.distance ? one.distance - other.distance : one.serial - other.serial);
        Label last = new Label(source, 0, 0, null);
        for (int serial = 1; ; last = open.remove()) {
            if (settled.putIfAbsent(last.node, last) != null) {
                continue;
            }
            if (excess[last.node] < 0) {
                break;
            }
            for (Arc arc : arcs.get(last.node)) {
                if (arc.capacity > 0 && !settled.containsKey(arc.to)) {
                    open.add(new Label(
                            arc.to, last.distance + arc.cost + values[arc.from] - values[arc.to], serial++, arc));
                }
            }
        }
        for (Label label : settled.values()) {
            values[label.node] += label.distance - last.distance;
        }
        List<Arc> path = new ArrayList<>();
        long amount = Math.min(excess[source], -excess[last.node]);
        for (Arc arc = last.by; arc != null; arc = requireNonNull(settled.get(arc.from)).by) {
            path.add(arc);
            amount = Math.min(amount, arc.capacity);
        }
        for (Arc arc : path) {
            push(arc, amount, excess);
        }
    }

    private static void push(Arc arc, long amount, long[] excess) {
        arc.capacity -= amount;
        arc.reverse.capacity += amount;
        excess[arc.from] -= amount;
        excess[arc.to] += amount;
    }
}
