package org.pointsman.dispatcher.relaxation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.Subproblem;

/** One job in the relaxation: its recent paths, its cliques, and its graph at the present prices. */
final class PricedJob {
    /**
     * In seconds of delay: how far the cap lies above the job's value, and the slack of the narrowed graph. Less makes
     * a round quicker, but lets prices run past paths that were left out.
     */
    private static final int MARGIN = 80;

    private static final int SLACK = 15;

    /** Both grow by these multiples of the swing, which is how far the value has moved in recent rounds. */
    private static final double MARGIN_PER_SWING = 2;

    private static final double SLACK_PER_SWING = 1.5;

    /** The share of the swing that is remembered from one round to the next. */
    private static final double SWING_MEMORY = 0.7;

    /** In seconds: how far a graph may reach above the floor, and the floor above the least cost. It bounds the memory. */
    private static final int MAX_DELAY = 12_000;

    final JobLegs legs;
    final MoveSamples samples = new MoveSamples();

    /** By leg. */
    final List<List<CliqueHold>> cliques = new ArrayList<>();

    /** The legs that had an arc before the graph was narrowed. */
    final BitSet likelyLegs = new BitSet();

    /** What it is proven to cost at least. */
    final long floor;

    private final Subproblem problem;
    private final int weight;
    private PricedGraph graph;
    private double value;
    private double swing;

    /** The segments have no prices yet. */
    PricedJob(Subproblem problem, JobLegs legs, long floor, SegmentResources segments) {
        this.problem = problem;
        this.legs = legs;
        this.floor = floor;
        weight = legs.job.leastWeight();
        for (int leg = 0; leg < legs.count(); leg++) {
            cliques.add(new ArrayList<>(0));
        }
        graph = solved(segments, floor + (double) MARGIN * weight);
        value = graph.value();
        graph.trace(samples);
    }

    /** A past that was reported need not keep to the running times, and then it is no path of the graph. */
    boolean reachesFloor(SegmentResources unpriced) {
        return solved(unpriced, (double) floor + 1).value() <= floor;
    }

    /** Whether a job's floor is near enough to its least cost for a graph to reach it. */
    static boolean isInReach(Job job, long floor) {
        return floor < job.leastCost() + (long) MAX_DELAY * job.leastWeight();
    }

    private PricedGraph solved(SegmentResources segments, double cap) {
        long most = Math.min(legs.job.cancelCost(), floor + (long) MAX_DELAY * weight);
        PricedGraph whole = new GraphBuilder(problem, legs, segments, Math.min(most, (long) cap)).build(cliques);
        whole.solve();
        return whole;
    }

    PricedGraph graph() {
        return graph;
    }

    /** No path costs less at the prices of the last {@link #price}. */
    double value() {
        return value;
    }

    /** Solves the whole graph, with a cap that is {@code more} above the usual one. */
    void price(SegmentResources segments, double more) {
        double narrowed = graph.value();
        swing = Math.max(SWING_MEMORY * swing, Math.abs(narrowed - value));
        graph = solved(segments, narrowed + (double) MARGIN * weight + MARGIN_PER_SWING * swing + more);
        value = graph.value();
        swing = Math.max(swing, Math.abs(narrowed - value));
    }

    void narrow(TimeGrid grid) {
        likelyLegs.clear();
        graph.vertices.forEach(vertex -> vertex.arcs.forEach(arc -> likelyLegs.set(arc.number)));
        graph.narrow((double) SLACK * weight * grid.step() + SLACK_PER_SWING * swing, samples);
    }
}
