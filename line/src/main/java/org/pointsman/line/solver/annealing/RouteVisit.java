package org.pointsman.line.solver.annealing;

import org.jspecify.annotations.Nullable;
import org.pointsman.line.model.Event;
import org.pointsman.line.solver.precedence.RankedTime;

/**
 * An operation on a train's current route. A route that is not planned to the exit ends in a placeholder visit, which
 * holds nothing and stands for the earliest moment at which the train could move on.
 */
final class RouteVisit {
    private static final ResourceHold[] NO_HOLDS = {};

    final WorkingRoute run;
    final OperationNode step;
    final boolean placeholder;
    final @Nullable RouteVisit previous;
    final int index;
    final ResourceHold[] holds;

    /** The least running time since the entry. */
    final long travelled;

    /** It starts no earlier than this stamp. */
    final long floor;

    @Nullable
    RouteVisit next;

    long stamp;

    // Working fields of EarliestTimePropagator.
    boolean queued;
    int round;
    int moves;

    RouteVisit(WorkingRoute run, OperationNode step, @Nullable RouteVisit previous, long earliest) {
        this(run, step, previous, earliest, false);
    }

    private RouteVisit(
            WorkingRoute run, OperationNode step, @Nullable RouteVisit previous, long earliest, boolean placeholder) {
        this.run = run;
        this.step = step;
        this.previous = previous;
        this.placeholder = placeholder;
        index = previous == null ? 0 : previous.index + 1;
        travelled = previous == null ? 0 : previous.travelled + previous.step.least;
        floor = RankedTime.of(earliest);
        stamp = floor;
        holds = placeholder || step.resources.length == 0 ? NO_HOLDS : new ResourceHold[step.resources.length];
        for (int use = 0; use < holds.length; use++) {
            holds[use] = new ResourceHold(this, step.resources[use], step.releases[use]);
        }
    }

    /** The placeholder that ends a route which is planned as far as the given visit. */
    static RouteVisit placeholderAfter(RouteVisit last) {
        long earliest = Integer.MAX_VALUE;
        for (OperationNode successor : last.step.successors) {
            earliest = Math.min(earliest, successor.earliest());
        }
        return new RouteVisit(last.run, last.step, last, earliest, true);
    }

    /** Whether it is still on its train's route. */
    boolean isCurrent() {
        return index < run.visits.length && run.visits[index] == this;
    }

    Event event() {
        return new Event((int) time(), run.graph.number, step.position);
    }

    long time() {
        return RankedTime.time(stamp);
    }
}
