package org.pointsman.dispatcher.relaxation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;

/** A job's paths over time, with their prices. A path that it leaves out costs more than its cap. */
final class PricedGraph {
    private static final double NO_PATH = 1e18;

    /** In additions: what it takes to begin a loop, and what a start takes without any charge. */
    private static final long LOOP_WORK = 30;

    private static final int PLAIN_WORK = 4;

    /** Each comes before all that it leads to, so the start is the first. */
    final List<PricedVertex> vertices;

    final long cap;
    private final double[] costs;
    private final Arc[] path;
    private final int[] starts;
    private int length;
    private double value;

    PricedGraph(List<PricedVertex> vertices, long cap) {
        this.vertices = vertices;
        this.cap = cap;
        int longest = 0;
        for (PricedVertex vertex : vertices) {
            longest = Math.max(longest, vertex.values.length);
        }
        costs = new double[longest];
        path = new Arc[vertices.size()];
        starts = new int[vertices.size()];
    }

    /** The work of one {@link #solve}, in additions. */
    long work() {
        long work = 0;
        for (PricedVertex vertex : vertices) {
            for (Arc arc : vertex.arcs) {
                work += (arc.count() + LOOP_WORK) * (PLAIN_WORK + arc.charges.size());
            }
        }
        return work;
    }

    /** The result of the last {@link #solve}. */
    double value() {
        return value;
    }

    /** Finds the least cost of a path at the offered prices, or the cap if that is less. */
    void solve() {
        for (int at = vertices.size() - 1; at >= 0; at--) {
            PricedVertex vertex = vertices.get(at);
            double[] values = vertex.values;
            Arrays.fill(values, NO_PATH);
            for (Arc arc : vertex.arcs) {
                relax(arc, values, arc.first - vertex.first);
            }
            double best = NO_PATH;
            for (int time = values.length - 1; time >= 0; time--) {
                best = values[time] < best ? values[time] : best;
                values[time] = best;
            }
        }
        PricedVertex start = vertices.get(0);
        value = start.arcs.isEmpty() ? (double) cap : Math.min((double) cap, start.values[0]);
    }

    private void relax(Arc arc, double[] values, int shift) {
        arc.costs(costs);
        int count = arc.count();
        for (int at = 0; at < count; at++) {
            double cost = costs[at] + arc.rest(arc.first + at);
            values[shift + at] = cost < values[shift + at] ? cost : values[shift + at];
        }
    }

    /** Frees its memory. Only its {@link #value} is left. */
    void release() {
        vertices.clear();
    }

    /** Follows the path that {@link #solve} has found, and notes its moves. It has none if the cap was less. */
    void trace(MoveSamples samples) {
        length = 0;
        int time = Times.BEGINNING;
        for (PricedVertex vertex = value < cap ? vertices.get(0) : null; vertex != null; ) {
            time = Math.max(time, vertex.first);
            while (time < vertex.last && vertex.value(time + 1) == vertex.value(time)) {
                time++;
            }
            Arc arc = cheapestArc(vertex, time);
            path[length] = arc;
            starts[length++] = time;
            samples.add(arc.number, time);
            time += arc.duration;
            vertex = arc.to;
        }
    }

    private static Arc cheapestArc(PricedVertex vertex, int time) {
        Arc best = vertex.arcs.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (Arc arc : vertex.arcs) {
            if (arc.first <= time && time <= arc.last) {
                double cost = arc.cost(time) + arc.charges.price(time) + arc.rest(time);
                best = cost < least ? arc : best;
                least = Math.min(least, cost);
            }
        }
        return best;
    }

    /** Counts the traced path in the resources that it uses. */
    void count() {
        for (int at = 0; at < length; at++) {
            path[at].charges.count(starts[at]);
        }
    }

    /**
     * Keeps only the starts that lie on a path within {@code slack} of the cheapest, and those of the recent paths.
     * The graph must be solved. Afterwards it is quick to solve, but its value is no bound.
     */
    void narrow(double slack, MoveSamples recent) {
        Map<PricedVertex, double[]> reached = new HashMap<>();
        reached.put(vertices.get(0), new double[vertices.get(0).values.length]);
        for (PricedVertex vertex : vertices) {
            double[] spent = reached.computeIfAbsent(vertex, PricedGraph::unreached);
            for (int at = 1; at < spent.length; at++) {
                spent[at] = spent[at - 1] < spent[at] ? spent[at - 1] : spent[at];
            }
            for (Arc arc : vertex.arcs) {
                double[] next = arc.to == null ? null : reached.computeIfAbsent(arc.to, PricedGraph::unreached);
                narrow(arc, spent, vertex.first, next, value + slack, recent);
            }
        }
        for (int at = vertices.size() - 1; at >= 0; at--) {
            vertices.get(at).trim();
        }
    }

    private static double[] unreached(PricedVertex vertex) {
        double[] spent = new double[vertex.values.length];
        Arrays.fill(spent, NO_PATH);
        return spent;
    }

    /** {@code spent} and {@code next} hold, by time, the least cost of getting to the arc's two vertices. */
    private void narrow(
            Arc arc, double[] spent, int since, double @Nullable [] next, double limit, MoveSamples recent) {
        arc.costs(costs);
        int first = Times.NEVER;
        int last = Times.BEGINNING;
        for (int time = arc.first; time <= arc.last; time++) {
            double cost = spent[time - since] + costs[time - arc.first];
            if (cost + arc.rest(time) <= limit) {
                first = Math.min(first, time);
                last = time;
                if (arc.to != null && next != null) {
                    int ready = Math.max(0, time + arc.duration - arc.to.first);
                    next[ready] = Math.min(next[ready], cost);
                }
            }
        }
        for (int at = 0; at < recent.size(); at++) {
            if (recent.leg(at) == arc.number && arc.first <= recent.start(at) && recent.start(at) <= arc.last) {
                first = Math.min(first, recent.start(at));
                last = Math.max(last, recent.start(at));
            }
        }
        arc.first = first;
        arc.last = last;
    }
}
