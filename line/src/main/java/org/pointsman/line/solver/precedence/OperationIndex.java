package org.pointsman.line.solver.precedence;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.Operation;

/** Numbers the operations of all trains consecutively, and the edges between them. Its arrays are never changed. */
public final class OperationIndex {
    public final LineProblem problem;
    public final Operation[] operations;
    public final int[] train;
    public final int[] least;
    /** Whether every route of its train leads through an operation. */
    public final boolean[] compulsory;

    public final int[] tail;
    public final int[] head;
    public final int[][] edgesIn;
    public final int[][] edgesOut;

    private final int[] entries;

    public OperationIndex(LineProblem problem) {
        this.problem = problem;
        operations = problem.trains().stream()
                .flatMap(each -> each.operations().stream())
                .toArray(Operation[]::new);
        int size = operations.length;
        entries = new int[trains() + 1];
        train = new int[size];
        for (int t = 0; t < trains(); t++) {
            entries[t + 1] = entries[t] + problem.train(t).operations().size();
            Arrays.fill(train, entries[t], entries[t + 1], t);
        }
        least = new int[size];
        compulsory = new boolean[size];
        IntArrayList tails = new IntArrayList();
        IntArrayList heads = new IntArrayList();
        int furthest = 0;
        for (int operation = 0; operation < size; operation++) {
            least[operation] = operations[operation].leastDuration();
            compulsory[operation] = furthest <= operation;
            for (int successor : operations[operation].successors()) {
                int next = entry(train[operation]) + successor;
                tails.add(operation);
                heads.add(next);
                furthest = Math.max(furthest, next);
            }
        }
        tail = tails.toIntArray();
        head = heads.toIntArray();
        edgesIn = edgesAt(head, size);
        edgesOut = edgesAt(tail, size);
    }

    private static int[][] edgesAt(int[] ends, int size) {
        int[] counts = new int[size];
        for (int end : ends) {
            counts[end]++;
        }
        int[][] edges = IntStream.of(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int edge = ends.length - 1; edge >= 0; edge--) {
            edges[ends[edge]][--counts[ends[edge]]] = edge;
        }
        return edges;
    }

    public int size() {
        return operations.length;
    }

    public int trains() {
        return problem.trains().size();
    }

    public int entry(int of) {
        return entries[of];
    }

    public int exit(int of) {
        return entries[of + 1] - 1;
    }

    /** The last stamp at which an operation may start. */
    public long latest(int operation) {
        return RankedTime.of(Math.min(operations[operation].latest() + 1L, Operation.NEVER)) - 1;
    }
}
