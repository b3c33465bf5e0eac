package org.pointsman.line.solver.branching;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.pointsman.line.solver.precedence.OperationIndex;

/** The edges that trains may still take. */
final class RouteDomains {
    private final OperationIndex layout;
    private final Trail trail;
    private final IntConsumer changed;
    private final int closed;
    private final int waysIn;
    private final int waysOut;
    private final boolean[] leadsThere;
    private final boolean[] leadsOn;

    /** The listener hears of both ends of each edge that is closed. */
    RouteDomains(OperationIndex layout, Trail trail, IntConsumer changed) {
        this.layout = layout;
        this.trail = trail;
        this.changed = changed;
        closed = trail.allocate(layout.head.length);
        waysIn = trail.allocate(layout.size());
        waysOut = trail.allocate(layout.size());
        leadsThere = new boolean[layout.size()];
        leadsOn = new boolean[layout.size()];
        for (int operation = 0; operation < layout.size(); operation++) {
            int train = layout.train[operation];
            trail.set(waysIn + operation, operation == layout.entry(train) ? 1 : layout.edgesIn[operation].length);
            trail.set(waysOut + operation, operation == layout.exit(train) ? 1 : layout.edgesOut[operation].length);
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
        return trail.get(waysOut + layout.tail[edge]) > 1;
    }

    /** Whether other open edges reach its head. */
    boolean joins(int edge) {
        return trail.get(waysIn + layout.head[edge]) > 1;
    }

    void close(int edge) {
        if (isOpen(edge)) {
            trail.set(closed + edge, 1);
            trail.add(waysOut + layout.tail[edge], -1);
            trail.add(waysIn + layout.head[edge], -1);
            changed.accept(layout.tail[edge]);
            changed.accept(layout.head[edge]);
        }
    }

    void avoid(int operation) {
        for (int edge : layout.edgesIn[operation]) {
            close(edge);
        }
        for (int edge : layout.edgesOut[operation]) {
            close(edge);
        }
    }

    void require(int edge) {
        require(new int[] {layout.tail[edge]});
        for (int other : layout.edgesOut[layout.tail[edge]]) {
            if (other != edge) {
                close(other);
            }
        }
    }

    /** Closes every route that misses all of the operations. They ascend, and no route leaves them and comes back. */
    void require(int[] operations) {
        int from = operations[0];
        int to = operations[operations.length - 1];
        while (!layout.compulsory[from]) {
            from--;
        }
        while (!layout.compulsory[to]) {
            to++;
        }
        Arrays.fill(leadsThere, from, to + 1, false);
        Arrays.fill(leadsOn, from, to + 1, false);
        for (int operation : operations) {
            leadsThere[operation] = true;
            leadsOn[operation] = true;
        }
        for (int operation = to - 1; operation >= from; operation--) {
            for (int edge : layout.edgesOut[operation]) {
                leadsThere[operation] |= isOpen(edge) && leadsThere[layout.head[edge]];
            }
        }
        for (int operation = from; operation < to; operation++) {
            for (int edge : layout.edgesOut[operation]) {
                if (leadsOn[operation]) {
                    leadsOn[layout.head[edge]] |= isOpen(edge);
                } else if (!leadsThere[layout.head[edge]]) {
                    close(edge);
                }
            }
        }
    }
}
