package org.pointsman.line.solver.annealing;

import java.util.Arrays;

/** A binary heap whose keys stand in an array of their own, which is several times faster than a comparator here. */
final class KeyedHeap<T> {
    private long[] keys = new long[64];
    private Object[] items = new Object[64];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    void clear() {
        size = 0;
    }

    /** Among equal keys, a newcomer tends to come out first. */
    void add(long key, T item) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            items = Arrays.copyOf(items, 2 * size);
        }
        int at = size++;
        for (int parent = (at - 1) / 2; at > 0 && keys[parent] >= key; parent = (at - 1) / 2) {
            keys[at] = keys[parent];
            items[at] = items[parent];
            at = parent;
        }
        keys[at] = key;
        items[at] = item;
    }

    @SuppressWarnings("unchecked")
    T poll() {
        T least = (T) items[0];
        long key = keys[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
            if (keys[child] >= key) {
                break;
            }
            keys[at] = keys[child];
            items[at] = items[child];
            at = child;
        }
        keys[at] = key;
        items[at] = items[size];
        return least;
    }
}
