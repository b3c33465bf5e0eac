package org.pointsman.dispatcher.relaxation;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/** The moves of a job's cheapest paths in the last two rounds, each with the number of paths that made it. */
final class MoveSamples {
    private LongArrayList earlier = new LongArrayList();
    private LongArrayList latest = new LongArrayList();
    private long[] moves = {};
    private int[] counts = {};
    private int size;

    void add(int leg, int start) {
        latest.add((long) start << Integer.SIZE | leg);
    }

    /** Ends a round. Only then can its moves be read. */
    void tally() {
        earlier.addAll(latest);
        moves = earlier.toLongArray();
        earlier = latest;
        latest = new LongArrayList();
        Arrays.sort(moves);
        counts = new int[moves.length];
        size = 0;
        for (long move : moves) {
            if (size == 0 || moves[size - 1] != move) {
                moves[size++] = move;
            }
            counts[size - 1]++;
        }
    }

    /** The number of distinct moves. */
    int size() {
        return size;
    }

    int leg(int move) {
        return (int) moves[move];
    }

    int start(int move) {
        return (int) (moves[move] >> Integer.SIZE);
    }

    int count(int move) {
        return counts[move];
    }
}
