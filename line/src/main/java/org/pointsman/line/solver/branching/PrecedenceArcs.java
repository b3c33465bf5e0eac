package org.pointsman.line.solver.branching;

import java.util.Arrays;
import org.pointsman.line.solver.precedence.OperationIndex;

/** The arcs in force, listed at the operations whose start they depend on. */
final class PrecedenceArcs {
    private final OperationIndex operationIndex;
    private final Trail trail;
    // These ints are not values, but the numbers of the first cells of their arrays on the trail.
    private final int size;
    private final int newest;
    private PrecedenceArc[] arcs = new PrecedenceArc[64];
    private int[] older = new int[64];

    PrecedenceArcs(OperationIndex operationIndex, Trail trail) {
        this.operationIndex = operationIndex;
        this.trail = trail;
        size = trail.allocate(1);
        newest = trail.allocate(operationIndex.size());
    }

    void add(PrecedenceArc arc) {
        if (arc instanceof PrecedenceArc.Gap gap) {
            list(gap.from(), arc);
        } else if (arc instanceof PrecedenceArc.Order order) {
            for (int edge : order.first().exits()) {
                list(operationIndex.head[edge], arc);
                if (operationIndex.edgesIn[operationIndex.head[edge]].length > 1) {
                    list(operationIndex.tail[edge], arc);
                }
            }
        }
    }

    boolean contains(PrecedenceArc arc) {
        int at;
        if (arc instanceof PrecedenceArc.Order order) {
            if (order.first().exits().length == 0) {
                return false;
            }
            at = operationIndex.head[order.first().exits()[0]];
        } else {
            at = ((PrecedenceArc.Gap) arc).from();
        }
        for (int entry = first(at); entry != 0; entry = next(entry)) {
            if (arcs[entry].equals(arc)) {
                return true;
            }
        }
        return false;
    }

    /** The first entry in an operation's list; 0 ends it. */
    int first(int operation) {
        return (int) trail.get(newest + operation);
    }

    int next(int entry) {
        return older[entry];
    }

    PrecedenceArc at(int entry) {
        return arcs[entry];
    }

    private void list(int operation, PrecedenceArc arc) {
        if (first(operation) != 0 && arcs[first(operation)].equals(arc)) {
            return;
        }
        trail.add(size, 1);
        int entry = (int) trail.get(size);
        if (entry == arcs.length) {
            arcs = Arrays.copyOf(arcs, 2 * entry);
            older = Arrays.copyOf(older, 2 * entry);
        }
        arcs[entry] = arc;
        older[entry] = first(operation);
        trail.set(newest + operation, entry);
    }
}
