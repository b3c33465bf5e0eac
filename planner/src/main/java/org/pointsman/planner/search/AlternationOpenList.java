package org.pointsman.planner.search;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/** The open list of a greedy search: queues of all nodes, of helpful ones, of novel ones and of random ones take turns. */
final class AlternationOpenList {
    /** Extra turns for the helpful queue whenever the best estimate falls. More follow a good heuristic faster, and a misleading one for longer. */
    private static final int BOOST = 100;

    private final DoubleArrayList ranks = new DoubleArrayList();
    private final NodeQueue all = new NodeQueue();
    private final NodeQueue helpful = new NodeQueue();
    private final NodeQueue novel = new NodeQueue();
    private final BitSet popped = new BitSet();
    private final Long2ObjectOpenHashMap<IntArrayList> byType = new Long2ObjectOpenHashMap<>();
    private final List<IntArrayList> types = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(1);
    private long randomTurns;

    private final class NodeQueue {
        private final IntHeapPriorityQueue nodes = new IntHeapPriorityQueue((a, b) -> {
            int order = Double.compare(ranks.getDouble(a), ranks.getDouble(b));
            return order != 0 ? order : Integer.compare(a, b);
        });
        private long turns;
    }

    void add(int node, double rank, boolean isHelpful, boolean isNovel) {
        ranks.size(node);
        ranks.add(rank);
        all.nodes.enqueue(node);
        if (isHelpful) {
            helpful.nodes.enqueue(node);
        }
        if (isNovel) {
            novel.nodes.enqueue(node);
        }
    }

    /** Also offers a node to the random queue. */
    void explore(int node, double estimate, int depth) {
        IntArrayList type = byType.computeIfAbsent((long) estimate << 32 | depth, key -> new IntArrayList(2));
        if (type.isEmpty()) {
            types.add(type);
        }
        type.add(node);
    }

    void boostHelpful() {
        helpful.turns = Math.min(helpful.turns, all.turns - BOOST);
    }

    boolean isEmpty() {
        return all.nodes.isEmpty();
    }

    /** The next node, or -1 if the queue whose turn it is gave one that another queue has given before. */
    int pop() {
        NodeQueue queue = all;
        queue = !helpful.nodes.isEmpty() && helpful.turns <= queue.turns ? helpful : queue;
        queue = !novel.nodes.isEmpty() && novel.turns < queue.turns ? novel : queue;
        boolean atRandom = !types.isEmpty() && randomTurns < queue.turns;
        int node = atRandom ? popRandom() : queue.nodes.dequeueInt();
        if (popped.get(node)) {
            return -1;
        }
        popped.set(node);
        if (atRandom) {
            randomTurns++;
        } else {
            queue.turns++;
        }
        return node;
    }

    private int popRandom() {
        int chosen = random.nextInt(types.size());
        IntArrayList type = types.get(chosen);
        int at = random.nextInt(type.size());
        int node = type.set(at, type.topInt());
        type.popInt();
        if (type.isEmpty()) {
            types.set(chosen, types.get(types.size() - 1));
            types.remove(types.size() - 1);
        }
        return node;
    }
}
