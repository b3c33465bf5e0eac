package org.pointsman.line.solver.annealing;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;

/** Finds the heaviest set of nodes that no arc leaves, by Picard's reduction to a minimum cut. */
final class MaximumWeightClosure {
    private static final int UNSEEN = -2;
    private static final int SOURCE = -1;

    /** What each node has still to send or, if negative, can still take. */
    private final long[] excess;

    private final BitSet[] arcs;
    private final BitSet[] backArcs;
    private final long[][] flow;
    private final int[] cameFrom;

    private MaximumWeightClosure(long[] weights, BitSet[] arcs) {
        this.arcs = arcs;
        excess = weights.clone();
        backArcs = new BitSet[weights.length];
        Arrays.setAll(backArcs, node -> new BitSet());
        flow = new long[weights.length][weights.length];
        cameFrom = new int[weights.length];
    }

    static BitSet heaviest(long[] weights, BitSet[] arcs) {
        MaximumWeightClosure closure = new MaximumWeightClosure(weights, arcs);
        for (int sink = closure.search(); sink >= 0; sink = closure.search()) {
            closure.augment(sink);
        }
        BitSet reached = new BitSet();
        for (int node = 0; node < weights.length; node++) {
            reached.set(node, closure.cameFrom[node] != UNSEEN);
        }
        return reached;
    }

    /** The nearest node that can take more flow, or -1. */
    private int search() {
        Deque<Integer> queue = new ArrayDeque<>();
        for (int node = 0; node < excess.length; node++) {
            cameFrom[node] = excess[node] > 0 ? SOURCE : UNSEEN;
            if (excess[node] > 0) {
                queue.add(node);
            }
        }
        while (!queue.isEmpty()) {
            int node = queue.remove();
            if (excess[node] < 0) {
                return node;
            }
            for (BitSet onward : new BitSet[] {arcs[node], backArcs[node]}) {
                for (int next = onward.nextSetBit(0); next >= 0; next = onward.nextSetBit(next + 1)) {
                    if (cameFrom[next] == UNSEEN) {
                        cameFrom[next] = node;
                        queue.add(next);
                    }
                }
            }
        }
        return -1;
    }

    private void augment(int sink) {
        long amount = -excess[sink];
        int source = sink;
        for (; cameFrom[source] != SOURCE; source = cameFrom[source]) {
            if (!arcs[cameFrom[source]].get(source)) {
                amount = Math.min(amount, flow[source][cameFrom[source]]);
            }
        }
        amount = Math.min(amount, excess[source]);
        excess[source] -= amount;
        excess[sink] += amount;
        for (int to = sink; to != source; to = cameFrom[to]) {
            int from = cameFrom[to];
            flow[from][to] += amount;
            flow[to][from] -= amount;
            backArcs[to].set(from, flow[from][to] > 0);
            backArcs[from].set(to, flow[to][from] > 0);
        }
    }
}
