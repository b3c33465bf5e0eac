package org.pointsman.line.solver.annealing;

import java.util.List;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.OperationConnection;
import org.pointsman.line.model.ResourceUse;

/** An operation in a form that is quick to read in inner loops, with bounds derived from its train's graph. */
final class OperationNode {
    final int position;
    final Operation operation;

    /** The operation's least and greatest duration. */
    final int least;

    final int greatest;
    final boolean priced;
    final int[] resources;
    final int[] releases;
    final List<OperationConnection> incoming;
    final List<OperationConnection> outgoing;

    /** The successors from which the exit can be reached in time. */
    final OperationNode[] successors;

    /** The latest start that leaves time for the rest of some route. */
    final long latest;

    /** The least running time from its start to the exit. */
    final long toExit;

    /** The train reaches the exit no earlier than this, if it comes this way. */
    final long exitFloor;

    OperationNode(
            int position,
            Operation operation,
            OperationNode[] successors,
            List<OperationConnection> incoming,
            List<OperationConnection> outgoing) {
        this.position = position;
        this.operation = operation;
        this.successors = successors;
        this.incoming = incoming;
        this.outgoing = outgoing;
        least = operation.leastDuration();
        greatest = operation.greatestDuration();
        priced = !operation.costs().isEmpty();
        List<ResourceUse> uses = operation.uses();
        resources = new int[uses.size()];
        releases = new int[uses.size()];
        for (int use = 0; use < resources.length; use++) {
            resources[use] = uses.get(use).resource();
            releases[use] = uses.get(use).release();
        }
        long latestNext = Long.MIN_VALUE / 2;
        long shortest = Long.MAX_VALUE / 2;
        long floor = Long.MAX_VALUE / 2;
        for (OperationNode successor : successors) {
            latestNext = Math.max(latestNext, successor.latest);
            shortest = Math.min(shortest, successor.toExit);
            floor = Math.min(floor, successor.exitFloor);
        }
        boolean exit = operation.successors().isEmpty();
        latest =
                Math.min(Math.min(operation.latest(), Operation.NEVER - 1), exit ? Long.MAX_VALUE : latestNext - least);
        toExit = exit ? 0 : shortest + least;
        exitFloor = Math.max(operation.earliest() + toExit, exit ? Long.MIN_VALUE : floor);
    }

    int earliest() {
        return operation.earliest();
    }

    boolean isExit() {
        return successors.length == 0;
    }

    /** Whether a train that starts it can still reach its exit. */
    boolean isOpen() {
        return earliest() <= latest;
    }

    /** The train's earliest exit if it starts this step at the given time. */
    long arrival(long start) {
        return Math.max(start + toExit, exitFloor);
    }
}
