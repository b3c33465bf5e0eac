package org.pointsman.line.solver.branching;

import static org.pointsman.line.solver.branching.PositiveCycleDetector.UNCERTAIN;

import org.pointsman.line.model.Operation;
import org.pointsman.line.solver.precedence.OperationIndex;
import org.pointsman.line.solver.precedence.RankedTime;
import org.pointsman.line.solver.precedence.ResourcePassage;

/**
 * Constraint propagation of each operation's earliest start under the decisions so far. For a train with one route left
 * these are exactly its earliest times, and for other trains they are lower bounds.
 */
final class TimeWindows {
    /**
     * A cycle through a choice of routes proves no infeasibility, so propagation follows it only this often. Stopping
     * early weakens the bound but keeps it valid.
     */
    private static final int UNCERTAIN_PUSHES = 8;

    final Trail trail = new Trail();
    final RouteDomains routes;
    final TrainCostBounds costs;
    final PrecedenceArcs arcs;

    private final OperationIndex operationIndex;
    private final PositiveCycleDetector pushes;

    /** The first of the cells on the trail that hold the earliest starts. */
    private final int earliest;

    private final long[] latest;
    private final boolean[] limited;
    private final boolean[] queued;
    private final boolean[] rerouted;
    private final int[] queue;
    private int front;
    private int back;
    private boolean failed;

    /** The first propagation applies each train's own rules. */
    TimeWindows(OperationIndex operationIndex) {
        this.operationIndex = operationIndex;
        int size = operationIndex.size();
        earliest = trail.allocate(size);
        latest = new long[size];
        limited = new boolean[size];
        queued = new boolean[size];
        rerouted = new boolean[size];
        queue = new int[size + 1];
        pushes = new PositiveCycleDetector(size);
        routes = new RouteDomains(operationIndex, trail, this::edgeClosedAt);
        costs = new TrainCostBounds(operationIndex, trail, routes);
        arcs = new PrecedenceArcs(operationIndex, trail);
        for (int operation = 0; operation < size; operation++) {
            Operation rules = operationIndex.operations[operation];
            latest[operation] = operationIndex.latest(operation);
            limited[operationIndex.train[operation]] |= rules.greatestDuration() < Operation.NEVER;
            trail.set(earliest + operation, RankedTime.of(rules.earliest()));
            costs.startsAtLeast(operation, earliest(operation));
            edgeClosedAt(operation);
        }
        for (int operation = 0; operation < size; operation++) {
            if (earliest(operation) > latest[operation]) {
                avoid(operation);
            }
        }
    }

    long earliest(int operation) {
        return trail.get(earliest + operation);
    }

    void avoid(int operation) {
        failed |= operationIndex.compulsory[operation];
        routes.avoid(operation);
    }

    void require(ResourcePassage passage) {
        if (!passage.compulsory()) {
            routes.require(passage.operations());
        }
    }

    /** Adds an arc, whose two ends become compulsory. */
    void impose(PrecedenceArc arc) {
        if (arc instanceof PrecedenceArc.Order order) {
            require(order.first());
            require(order.second());
        } else if (arc instanceof PrecedenceArc.Gap gap) {
            routes.require(new int[] {gap.from()});
            routes.require(new int[] {gap.to()});
        }
        arcs.add(arc);
        push(arc);
    }

    /** Propagates to a fixed point. Returns false if nothing below the cutoff is left; the caller must then undo. */
    boolean propagate(long cutoff) {
        while (front != back) {
            int operation = queue[front];
            front = front + 1 == queue.length ? 0 : front + 1;
            queued[operation] = false;
            boolean edgesChanged = rerouted[operation];
            rerouted[operation] = false;
            if (!failed && costs.total() < cutoff) {
                visit(operation, edgesChanged);
            }
        }
        boolean consistent = !failed && costs.total() < cutoff;
        costs.settle(consistent);
        pushes.clear();
        failed = false;
        return consistent && costs.total() < cutoff;
    }

    private void visit(int operation, boolean edgesChanged) {
        if (edgesChanged && !routes.isUsable(operation)) {
            avoid(operation);
        } else if (edgesChanged) {
            followPredecessors(operation);
            keepUpWithSuccessors(operation);
        }
        for (int edge : operationIndex.edgesOut[operation]) {
            if (!routes.isOpen(edge)) {
                continue;
            }
            if (routes.joins(edge)) {
                followPredecessors(operationIndex.head[edge]);
            } else {
                raise(operationIndex.head[edge], arrival(edge), operation, operationIndex.least[operation] == 0);
            }
        }
        if (limited[operationIndex.train[operation]]) {
            for (int edge : operationIndex.edgesIn[operation]) {
                keepUpWithSuccessors(operationIndex.tail[edge]);
            }
        }
        for (int entry = arcs.first(operation); entry != 0; entry = arcs.next(entry)) {
            push(arcs.at(entry));
        }
    }

    private long arrival(int edge) {
        return RankedTime.after(earliest(operationIndex.tail[edge]), operationIndex.least[operationIndex.tail[edge]]);
    }

    private void followPredecessors(int operation) {
        long first = Long.MAX_VALUE;
        int cause = UNCERTAIN;
        for (int edge : operationIndex.edgesIn[operation]) {
            if (routes.isOpen(edge)) {
                cause = first == Long.MAX_VALUE ? operationIndex.tail[edge] : UNCERTAIN;
                first = Math.min(first, arrival(edge));
            }
        }
        if (first != Long.MAX_VALUE) {
            raise(operation, first, cause, cause != UNCERTAIN && operationIndex.least[cause] == 0);
        }
    }

    private void keepUpWithSuccessors(int operation) {
        int greatest = operationIndex.operations[operation].greatestDuration();
        if (greatest == Operation.NEVER) {
            return;
        }
        long first = Long.MAX_VALUE;
        int cause = UNCERTAIN;
        for (int edge : operationIndex.edgesOut[operation]) {
            if (routes.isOpen(edge)) {
                cause = first == Long.MAX_VALUE ? operationIndex.head[edge] : UNCERTAIN;
                first = Math.min(first, earliest(operationIndex.head[edge]));
            }
        }
        if (first != Long.MAX_VALUE) {
            raiseBackwards(operation, RankedTime.shifted(first, -greatest), cause, false);
        }
    }

    private void push(PrecedenceArc arc) {
        if (arc instanceof PrecedenceArc.Order order) {
            push(order.first(), order.second());
        } else if (arc instanceof PrecedenceArc.Gap gap) {
            raiseBackwards(gap.to(), RankedTime.shifted(earliest(gap.from()), gap.gap()), gap.from(), false);
        }
    }

    private void push(ResourcePassage first, ResourcePassage second) {
        long end = Long.MAX_VALUE;
        int cause = UNCERTAIN;
        for (int edge : first.exits()) {
            if (routes.isOpen(edge)) {
                cause = end == Long.MAX_VALUE && !routes.joins(edge) ? operationIndex.head[edge] : UNCERTAIN;
                long entered = earliest(operationIndex.head[edge]);
                end = Math.min(end, routes.joins(edge) ? Math.max(entered, arrival(edge)) : entered);
            }
        }
        if (end == Long.MAX_VALUE) {
            failed = true;
            return;
        }
        long released = RankedTime.after(end, first.release());
        for (int operation : second.operations()) {
            raiseBackwards(operation, released, cause, first.release() == 0);
        }
    }

    /** Raises a start for another reason than the train's own progress. Only such an update can close a cycle. */
    private void raiseBackwards(int operation, long stamp, int cause, boolean instant) {
        if (raise(operation, stamp, cause, instant) && pushes.isOnCycle(operation)) {
            avoid(operation);
        }
    }

    private boolean raise(int operation, long stamp, int cause, boolean instant) {
        long before = earliest(operation);
        if (stamp <= before
                || !routes.isUsable(operation)
                || (cause == UNCERTAIN && pushes.count(operation) >= UNCERTAIN_PUSHES)) {
            return false;
        } else if (stamp > latest[operation]) {
            avoid(operation);
            return false;
        }
        trail.set(earliest + operation, stamp);
        pushes.note(operation, cause, RankedTime.time(stamp) > RankedTime.time(before), instant);
        costs.startsAtLeast(operation, stamp);
        enqueue(operation);
        return true;
    }

    private void edgeClosedAt(int operation) {
        rerouted[operation] = true;
        costs.routesChanged(operationIndex.train[operation]);
        enqueue(operation);
    }

    private void enqueue(int operation) {
        if (!queued[operation]) {
            queued[operation] = true;
            queue[back] = operation;
            back = back + 1 == queue.length ? 0 : back + 1;
        }
    }
}
