package org.pointsman.planner.search;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;

/**
 * The nodes still to be expanded, lowest f-value first. Ties go to the deepest node in a beam search, and to the
 * highest g-value in A*.
 */
final class OpenList {
    private final DoubleArrayList estimates = new DoubleArrayList();
    private final IntHeapPriorityQueue heap;

    OpenList(SearchSpace space, boolean dives) {
        heap = new IntHeapPriorityQueue((a, b) -> {
            int order = Double.compare(estimate(a), estimate(b));
            if (order == 0) {
                order = dives
                        ? Integer.compare(space.depth(b), space.depth(a))
                        : Double.compare(space.cost(b), space.cost(a));
            }
            return order != 0 ? order : Integer.compare(a, b);
        });
    }

    /** Adds the node with the next number. */
    void add(double estimate) {
        estimates.add(estimate);
        heap.enqueue(estimates.size() - 1);
    }

    double estimate(int node) {
        return estimates.getDouble(node);
    }

    boolean isEmpty() {
        return heap.isEmpty();
    }

    int pop() {
        return heap.dequeueInt();
    }
}
