package org.pointsman.dispatcher.relaxation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.dispatcher.state.TimedItinerary;
import org.pointsman.planner.search.SearchStatistics;

/** The relaxation of some jobs, with prices between two times. */
public final class CapacityRelaxation {
    /** The seconds between the points of the grid on which prices are sought. The time for a step falls in proportion. */
    private static final int COARSE_STEP = 16;

    /** The jobs are priced in so many shares side by side. It is fixed, so that sums do not depend on the machine. */
    private static final int SHARES = 2;

    /** So many points of a graph take about as long as one node of the move search. */
    private static final int POINTS_PER_NODE = 400;

    /** Rounding errors in a sum of prices stay far below this. */
    private static final double TOLERANCE = 1e-3;

    private final Subproblem problem;
    private final long[] floors;
    private final long[] caps;
    private final SearchStatistics statistics;
    private final Grid coarse;
    private final VolumeAlgorithm volume;

    /**
     * Each job has one agent, and none shares track with another in the past.
     *
     * @param floors by job: what it is proven to cost at least
     * @param reach paths that cost this much more than the floor count as free of prices; a larger reach takes longer
     */
    public CapacityRelaxation(
            Subproblem problem, long[] floors, long reach, int from, int until, SearchStatistics statistics) {
        this.problem = problem;
        this.floors = floors.clone();
        this.statistics = statistics;
        caps = new long[floors.length];
        Arrays.setAll(
                caps,
                job -> Math.min(floors[job] + reach, problem.jobs().get(job).cancelCost()));
        coarse = new Grid(from, Math.max(1, (until - from) / PriceTables.BUCKET + 1), COARSE_STEP);
        volume = new VolumeAlgorithm(problem.compiled().bottlenecks().count() * coarse.tables.buckets);
    }

    /** The jobs' graphs on one grid. */
    private final class Grid {
        final PriceTables tables;
        final List<PricedGraph> graphs;
        final double[][] values;

        Grid(int origin, int buckets, int step) {
            Map<Integer, TimedItinerary> used = new TreeMap<>();
            Arrays.stream(problem.agents)
                    .forEach(agent -> agent.timedItineraries().forEach(timed -> used.put(timed.id(), timed)));
            tables = new PriceTables(problem.compiled(), used.values(), origin, buckets, step);
            graphs = IntStream.range(0, caps.length)
                    .mapToObj(job -> new PricedGraph(problem, problem.jobs().get(job), tables, caps[job]))
                    .toList();
            values = new double[SHARES]
                    [graphs.stream().mapToInt(PricedGraph::size).max().orElse(0)];
        }

        /** The relaxation's value. Each share adds the track that its paths hold to its own {@code use}, if there is one. */
        double value(double[] prices, double[][] use, Limits limits) {
            double worth = tables.load(prices);
            statistics.add(0, 1 + graphs.stream().mapToLong(PricedGraph::size).sum() / POINTS_PER_NODE);
            double[] sums = IntStream.range(0, SHARES)
                    .parallel()
                    .mapToDouble(share -> price(share, use, limits))
                    .toArray();
            return Arrays.stream(sums).sum() - worth;
        }

        private double price(int share, double[][] use, Limits limits) {
            double sum = 0;
            for (int job = share; job < graphs.size(); job += SHARES) {
                LimitException.check(limits);
                double cheapest = graphs.get(job).cheapest(values[share]);
                if (share < use.length && cheapest < caps[job]) {
                    graphs.get(job).occupy(values[share], use[share]);
                }
                sum += share < use.length ? cheapest : Math.max(cheapest, (double) floors[job]);
            }
            return sum;
        }
    }

    /** Looks for better prices for so many steps. {@code target} is the cost of a plan for the jobs. */
    public void improve(int steps, long target, Limits limits) {
        double[][] use = new double[SHARES][volume.prices().length];
        double[] excess = new double[volume.prices().length];
        for (int step = 0; step < steps && !volume.hasConverged(); step++) {
            double value = coarse.value(volume.prices(), use, limits);
            Arrays.fill(excess, -PriceTables.BUCKET);
            for (double[] share : use) {
                for (int at = 0; at < excess.length; at++) {
                    excess[at] += share[at];
                }
                Arrays.fill(share, 0);
            }
            volume.step(value, excess, (double) target);
        }
    }

    public boolean hasConverged() {
        return volume.hasConverged();
    }

    /** About what {@link #bound} would give. */
    public double estimate() {
        return volume.bestValue();
    }

    /** No plan for the jobs costs less. It takes as long as some dozens of steps. */
    public long bound(Limits limits) {
        Grid exact = new Grid(coarse.tables.origin, coarse.tables.buckets, 1);
        return (long) Math.ceil(exact.value(volume.best(), new double[0][], limits) - TOLERANCE);
    }
}
