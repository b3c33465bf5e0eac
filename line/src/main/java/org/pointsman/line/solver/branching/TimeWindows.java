package org.pointsman.line.solver.branching;

import static org.pointsman.line.solver.branching.PositiveCycleDetector.UNCERTAIN;

import org.pointsman.line.model.Operation;
import org.pointsman.line.solver.precedence.OperationIndex;
import org.pointsman.line.solver.precedence.RankedTime;
import org.pointsman.line.solver.precedence.ResourcePassage;

/**
 * The interval in which each operation is still free to start, under the decisions so far. Where a train has one route
 * left, the intervals' beginnings are exactly its earliest times; elsewhere they are lower bounds.
 */
final class TimeWindows {
    /** A circle through a choice of routes proves nothing, so it is followed only this often. */
    private static final int UNCERTAIN_PUSHES = 8;

    final Trail trail = new Trail();
    final RouteDomains routes;
    final TrainCostBounds costs;
    final PrecedenceArcs arcs;

    private final OperationIndex layout;
    private final PositiveCycleDetector pushes;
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
    TimeWindows(OperationIndex layout) {
        this.layout = layout;
        int size = layout.size();
        earliest = trail.allocate(size);
        latest = new long[size];
        limited = new boolean[size];
        queued = new boolean[size];
        rerouted = new boolean[size];
        queue = new int[size + 1];
        pushes = new PositiveCycleDetector(size);
        routes = new RouteDomains(layout, trail, this::edgeClosedAt);
        costs = new TrainCostBounds(layout, trail, routes);
        arcs = new PrecedenceArcs(layout, trail);
        for (int operation = 0; operation < size; operation++) {
            Operation rules = layout.operations[operation];
            latest[operation] = layout.latest(operation);
            limited[layout.train[operation]] |= rules.greatestDuration() < Operation.NEVER;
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
        failed |= layout.compulsory[operation];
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

    /** Draws the consequences. If no schedule below the cutoff is left, it returns false and the changes must be undone. */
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
        for (int edge : layout.edgesOut[operation]) {
            if (!routes.isOpen(edge)) {
                continue;
            }
            if (routes.joins(edge)) {
                followPredecessors(layout.head[edge]);
            } else {
                raise(layout.head[edge], arrival(edge), operation, layout.least[operation] == 0);
            }
        }
        if (limited[layout.train[operation]]) {
            for (int edge : layout.edgesIn[operation]) {
                keepUpWithSuccessors(layout.tail[edge]);
            }
        }
        for (int entry = arcs.first(operation); entry != 0; entry = arcs.next(entry)) {
            push(arcs.at(entry));
        }
    }

    private long arrival(int edge) {
        return RankedTime.after(earliest(layout.tail[edge]), layout.least[layout.tail[edge]]);
    }

    private void followPredecessors(int operation) {
        long first = Long.MAX_VALUE;
        int cause = UNCERTAIN;
        for (int edge : layout.edgesIn[operation]) {
            if (routes.isOpen(edge)) {
                cause = first == Long.MAX_VALUE ? layout.tail[edge] : UNCERTAIN;
                first = Math.min(first, arrival(edge));
            }
        }
        if (first != Long.MAX_VALUE) {
            raise(operation, first, cause, cause != UNCERTAIN && layout.least[cause] == 0);
        }
    }

    private void keepUpWithSuccessors(int operation) {
        int greatest = layout.operations[operation].greatestDuration();
        if (greatest == Operation.NEVER) {
            return;
        }
        long first = Long.MAX_VALUE;
        int cause = UNCERTAIN;
        for (int edge : layout.edgesOut[operation]) {
            if (routes.isOpen(edge)) {
                cause = first == Long.MAX_VALUE ? layout.head[edge] : UNCERTAIN;
                first = Math.min(first, earliest(layout.head[edge]));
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
                cause = end == Long.MAX_VALUE && !routes.joins(edge) ? layout.head[edge] : UNCERTAIN;
                long entered = earliest(layout.head[edge]);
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

    /** Raises a start other than along an edge. Only such steps can close a circle. */
    private void raiseBackwards(int operation, long stamp, int cause, boolean instant) {
        if (raise(operation, stamp, cause, instant) && pushes.isStuck(operation)) {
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
        costs.routesChanged(layout.train[operation]);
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
