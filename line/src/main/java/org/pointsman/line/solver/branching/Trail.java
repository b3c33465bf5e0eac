package org.pointsman.line.solver.branching;

import java.util.Arrays;

/** An array of longs with an undo log, as constraint solvers use for backtracking. */
final class Trail {
    private long[] cells = new long[0];
    private int[] changed = new int[1024];
    private long[] before = new long[1024];
    private int size;

    /** Adds cells that hold 0, and returns the number of the first. */
    int allocate(int count) {
        int first = cells.length;
        cells = Arrays.copyOf(cells, first + count);
        return first;
    }

    long get(int cell) {
        return cells[cell];
    }

    void set(int cell, long value) {
        if (size == changed.length) {
            changed = Arrays.copyOf(changed, 2 * size);
            before = Arrays.copyOf(before, 2 * size);
        }
        changed[size] = cell;
        before[size++] = cells[cell];
        cells[cell] = value;
    }

    void add(int cell, long amount) {
        set(cell, cells[cell] + amount);
    }

    int mark() {
        return size;
    }

    void undo(int mark) {
        while (size > mark) {
            size--;
            cells[changed[size]] = before[size];
        }
    }

    /** Makes the changes so far final. */
    void commit() {
        size = 0;
    }
}
