package org.pointsman.dispatcher.state;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.pointsman.common.time.Times;

/** Sets of half-open intervals of time, each as one sorted array: from, until, from, until. */
public final class Intervals {
    private static final int[] NONE = {};

    /** Up to this many intervals are quicker to walk through than to bisect. */
    private static final int SHORT = 6;

    private Intervals() {}

    /** One interval as a number that sorts by its start. */
    public static long pack(int from, int until) {
        return (long) from << 32 | (until - Times.BEGINNING);
    }

    static int from(long packed) {
        return (int) (packed >> 32);
    }

    static int until(long packed) {
        return (int) packed + Times.BEGINNING;
    }

    /** The union of packed intervals, which get sorted on the way. */
    public static int[] union(LongArrayList packed) {
        if (packed.isEmpty()) {
            return NONE;
        }
        Arrays.sort(packed.elements(), 0, packed.size());
        int[] union = new int[2 * packed.size()];
        int size = 0;
        for (int at = 0; at < packed.size(); at++) {
            long interval = packed.getLong(at);
            if (size > 0 && from(interval) <= union[size - 1]) {
                union[size - 1] = Math.max(union[size - 1], until(interval));
            } else {
                union[size++] = from(interval);
                union[size++] = until(interval);
            }
        }
        return Arrays.copyOf(union, size);
    }

    /** Where the first interval that ends after {@code time} begins in the array; its length if there is none. */
    static int firstEndingAfter(int[] intervals, int time) {
        int low = 0;
        int high = intervals.length / 2;
        while (high - low > SHORT) {
            int middle = (low + high) >>> 1;
            if (intervals[2 * middle + 1] > time) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        int at = 2 * low;
        while (at < intervals.length && intervals[at + 1] <= time) {
            at += 2;
        }
        return at;
    }
}
