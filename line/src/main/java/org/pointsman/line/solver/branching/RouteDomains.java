package org.pointsman.line.solver.branching;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.pointsman.line.solver.precedence.OperationIndex;

/** The edges that trains may still take. */
final class RouteDomains {
    private final OperationIndex operationIndex;
    private final Trail trail;
    private final IntConsumer changed;
    // These ints are not values, but the numbers of the first cells of their arrays on the trail.
    private final int closed;
    private final int waysIn;
    private final int waysOut;
    private final boolean[] leadsThere;
    private final boolean[] leadsOn;

    /** The listener hears of both ends of each edge that is closed. */
    RouteDomains(OperationIndex operationIndex, Trail trail, IntConsumer changed) {
        this.operationIndex = operationIndex;
        this.trail = trail;
        this.changed = changed;
        closed = trail.allocate(operationIndex.head.length);
        waysIn = trail.allocate(operationIndex.size());
        waysOut = trail.allocate(operationIndex.size());
        leadsThere = new boolean[operationIndex.size()];
        leadsOn = new boolean[operationIndex.size()];
        for (int operation = 0; operation < operationIndex.size(); operation++) {
            int train = operationIndex.train[operation];
            trail.set(
                    waysIn + operation,
                    operation == operationIndex.entry(train) ? 1 : operationIndex.edgesIn[operation].length);
            trail.set(
                    waysOut + operation,
                    operation == operationIndex.exit(train) ? 1 : operationIndex.edgesOut[operation].length);
            trail.commit();
        }
    }

    boolean isOpen(int edge) {
        return trail.get(closed + edge) == 0;
    }

    boolean isUsable(int operation) {
        return trail.get(waysIn + operation) > 0 && trail.get(waysOut + operation) > 0;
    }

    /** Whether other open edges leave its tail. */
    boolean forks(int edge) {
        return trail.get(waysOut + operationIndex.tail[edge]) > 1;
    }

    /** Whether other open edges reach its head. */
    boolean joins(int edge) {
        return trail.get(waysIn + operationIndex.head[edge]) > 1;
    }

    void close(int edge) {
        if (isOpen(edge)) {
            trail.set(closed + edge, 1);
            trail.add(waysOut + operationIndex.tail[edge], -1);
            trail.add(waysIn + operationIndex.head[edge], -1);
            changed.accept(operationIndex.tail[edge]);
            changed.accept(operationIndex.head[edge]);
        }
    }

    void avoid(int operation) {
        for (int edge : operationIndex.edgesIn[operation]) {
            close(edge);
        }
        for (int edge : operationIndex.edgesOut[operation]) {
            close(edge);
        }
    }

    void require(int edge) {
        require(new int[] {operationIndex.tail[edge]});
        for (int other : operationIndex.edgesOut[operationIndex.tail[edge]]) {
            if (other != edge) {
                close(other);
            }
        }
    }

    /** Closes every route that misses all of the operations. They ascend, and no route leaves them and comes back. */
    void require(int[] operations) {
        int from = operations[0];
        int to = operations[operations.length - 1];
        while (!operationIndex.compulsory[from]) {
            from--;
        }
        while (!operationIndex.compulsory[to]) {
            to++;
        }
        Arrays.fill(leadsThere, from, to + 1, false);
        Arrays.fill(leadsOn, from, to + 1, false);
        for (int operation : operations) {
            leadsThere[operation] = true;
            leadsOn[operation] = true;
        }
        for (int operation = to - 1; operation >= from; operation--) {
            for (int edge : operationIndex.edgesOut[operation]) {
                leadsThere[operation] |= isOpen(edge) && leadsThere[operationIndex.head[edge]];
            }
        }
        for (int operation = from; operation < to; operation++) {
            for (int edge : operationIndex.edgesOut[operation]) {
                if (leadsOn[operation]) {
                    leadsOn[operationIndex.head[edge]] |= isOpen(edge);
                } else if (!leadsThere[operationIndex.head[edge]]) {
                    close(edge);
                }
            }
        }
    }
}
