package org.pointsman.planner.heuristic;

import java.util.Arrays;

/** A binary heap of node numbers by cost. A node may be in it more than once. */
public final class NodeHeap {
    private double[] costs = new double[64];
    private int[] nodes = new int[64];
    private int size;

    public void clear() {
        size = 0;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public void push(int node, double cost) {
        if (size == nodes.length) {
            costs = Arrays.copyOf(costs, 2 * size);
            nodes = Arrays.copyOf(nodes, 2 * size);
        }
        int at = size++;
        for (; at > 0 && costs[(at - 1) / 2] > cost; at = (at - 1) / 2) {
            costs[at] = costs[(at - 1) / 2];
            nodes[at] = nodes[(at - 1) / 2];
        }
        costs[at] = cost;
        nodes[at] = node;
    }

    public int pop() {
        int first = nodes[0];
        double cost = costs[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && costs[child + 1] < costs[child] ? 1 : 0;
            if (costs[child] >= cost) {
                break;
            }
            costs[at] = costs[child];
            nodes[at] = nodes[child];
            at = child;
        }
        costs[at] = cost;
        nodes[at] = nodes[size];
        return first;
    }
}
