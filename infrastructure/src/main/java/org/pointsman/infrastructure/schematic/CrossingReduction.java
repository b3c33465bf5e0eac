package org.pointsman.infrastructure.schematic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pointsman.infrastructure.schematic.Diagram.Hop;
import org.pointsman.infrastructure.schematic.Diagram.Node;

/**
 * Orders each column by the barycentre heuristic, sweeping outwards from the platforms and back, and then swaps
 * neighbours. Where the legs of each switch are in their real order, the first sweep already gives the real picture.
 */
final class CrossingReduction {
    private static final int SWEEPS = 6;

    /** Shuffled starts are tried until about this many nodes have been ordered in all, or an eighth of that with a survey. */
    private static final int EFFORT = 60_000;

    private final List<List<Node>> columns;
    private final int pivot;
    private final boolean surveyed;
    private boolean platformsFixed;
    private List<List<Node>> best = List.of();
    private long leastCost = Long.MAX_VALUE;

    CrossingReduction(List<List<Node>> columns, int pivot, boolean surveyed) {
        this.columns = columns;
        this.pivot = pivot;
        this.surveyed = surveyed;
    }

    void run() {
        int starts = Math.max(
                1,
                Math.min(
                        200,
                        EFFORT
                                / Math.max(
                                        1, columns.stream().mapToInt(List::size).sum())
                                / (surveyed ? 8 : 1)));
        Random random = new Random(1);
        for (int start = 0; start < starts && leastCost > 0; start++) {
            platformsFixed = surveyed || start % 3 != 2;
            for (int at = 0; at < columns.size(); at++) {
                List<Node> column = columns.get(at);
                if (start == 0 || (at == pivot && (platformsFixed || start % 2 == 0))) {
                    column.sort(Comparator.comparingDouble(node -> node.lateral));
                } else {
                    Collections.shuffle(column, random);
                }
                rank(column);
            }
            for (int sweep = 0; sweep < SWEEPS && leastCost > 0; sweep++) {
                sweep(sweep % 2 == 0);
                swapNeighbours(sweep % 3 == 2);
                keepIfBest();
            }
        }
        for (int at = 0; at < columns.size(); at++) {
            columns.set(at, best.get(at));
            rank(best.get(at));
        }
    }

    private void sweep(boolean outwards) {
        if (outwards) {
            IntStream.range(pivot + 1, columns.size()).forEach(at -> sort(at, true));
            IntStream.range(0, pivot).forEach(step -> sort(pivot - 1 - step, false));
        } else {
            IntStream.range(1, pivot).forEach(at -> sort(at, true));
            IntStream.range(pivot + 2, columns.size()).forEach(step -> sort(columns.size() + pivot - step, false));
        }
    }

    /** By the mean place of each node's neighbours on one side. A node with none there stays under the one above it. */
    private void sort(int at, boolean byLeft) {
        List<Node> column = columns.get(at);
        double[] keys = new double[column.size()];
        for (Node node : column) {
            List<Hop> hops = byLeft ? node.in : node.out;
            double sum = 0;
            for (Hop hop : hops) {
                sum += byLeft ? start(hop) : end(hop);
            }
            keys[node.rank] = !hops.isEmpty() ? sum / hops.size() : node.rank == 0 ? -1 : keys[node.rank - 1];
        }
        column.sort(Comparator.comparingDouble(node -> keys[node.rank]));
        rank(column);
    }

    private void swapNeighbours(boolean alsoWhenEqual) {
        for (int round = 0, gains = 1; gains > 0 && round < 20; round++) {
            gains = 0;
            for (int at = 0; at < columns.size(); at++) {
                List<Node> column = columns.get(at);
                for (int k = 1;
                        k < column.size()
                                && !(platformsFixed
                                        && at == pivot
                                        && isPlatform(column.get(k - 1))
                                        && isPlatform(column.get(k)))
                                && !(surveyed && at == pivot);
                        k++) {
                    int now = crossings(column.get(k - 1), column.get(k));
                    int swapped = crossings(column.get(k), column.get(k - 1));
                    if (swapped < now || (alsoWhenEqual && swapped == now && now > 0)) {
                        Collections.swap(column, k - 1, k);
                        column.get(k - 1).rank = k - 1;
                        column.get(k).rank = k;
                        gains += now - swapped;
                    }
                }
            }
        }
    }

    /** Among the hops of two nodes of one column, if the first lies above the second. */
    private static int crossings(Node upper, Node lower) {
        return crossings(upper.in, lower.in, CrossingReduction::start)
                + crossings(upper.out, lower.out, CrossingReduction::end);
    }

    private static int crossings(List<Hop> upper, List<Hop> lower, ToDoubleFunction<Hop> farEnd) {
        int count = 0;
        for (Hop one : upper) {
            for (Hop other : lower) {
                count += farEnd.applyAsDouble(one) > farEnd.applyAsDouble(other) ? 1 : 0;
            }
        }
        return count;
    }

    /** Two platforms leave their listed order only if that saves more than three crossings. */
    private void keepIfBest() {
        long cost = 0;
        for (List<Node> column : columns) {
            List<Hop> hops = column.stream().flatMap(node -> node.out.stream()).toList();
            for (Hop one : hops) {
                for (Hop other : hops) {
                    cost += start(one) < start(other) && end(one) > end(other) ? 100 : 0;
                }
            }
        }
        double[] laterals = columns.get(pivot).stream()
                .filter(CrossingReduction::isPlatform)
                .mapToDouble(node -> node.lateral)
                .toArray();
        for (int k = 1; k < laterals.length; k++) {
            cost += laterals[k - 1] > laterals[k] ? 350 : 0;
        }
        if (cost < leastCost) {
            leastCost = cost;
            best = columns.stream().<List<Node>>map(ArrayList::new).toList();
        }
    }

    private static boolean isPlatform(Node node) {
        return node.out.stream().anyMatch(hop -> hop.link.platform);
    }

    private static double start(Hop hop) {
        return hop.from.rank + (hop.from == hop.link.from ? hop.link.leaveKey : 0);
    }

    private static double end(Hop hop) {
        return hop.to.rank + (hop.to == hop.link.to ? hop.link.enterKey : 0);
    }

    private static void rank(List<Node> column) {
        for (int k = 0; k < column.size(); k++) {
            column.get(k).rank = k;
        }
    }
}
