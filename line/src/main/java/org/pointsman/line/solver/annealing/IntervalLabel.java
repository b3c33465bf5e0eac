package org.pointsman.line.solver.annealing;

import org.jspecify.annotations.Nullable;
import org.pointsman.line.solver.precedence.RankedTime;

/** An A* label: one way for the inserted train to start one operation, in one interval between other trains. */
final class IntervalLabel {
    /** A train that the way pushes back, and what that is thought to cost. */
    record Push(WorkingRoute run, double cost, @Nullable Push earlier) {}

    final @Nullable IntervalLabel parent;
    final OperationNode step;

    /** For each of the step's resources, the hold that would come next. */
    final @Nullable ResourceHold[] followers;

    /** The label's place in the order of events: every event that the path waits for has at most this stamp. */
    long cut;

    /**
     * The stamp of the first follower, at which the safe interval ends. The cut has to stay below it, or the train
     * could wait for itself.
     */
    long intervalEnd = RankedTime.NEVER;

    /** The step must end by then, even with the followers pushed as far as is allowed. */
    long leaveBy = Integer.MAX_VALUE;

    long time;

    /** The latest start that the greatest durations on the way allow. */
    long latest;

    /** The least running time since the entry. */
    long travelled;

    /** The latest time at which the train can enter and still take this path. It matters if running time is charged. */
    long entered;

    double cost;

    @Nullable
    Push pushes;

    /** The next label of the same step. */
    @Nullable
    IntervalLabel sibling;

    IntervalLabel(@Nullable IntervalLabel parent, OperationNode step) {
        this.parent = parent;
        this.step = step;
        followers = new ResourceHold[step.resources.length];
    }

    /** Charges for delaying another train. Each train counts once, with the highest price on the path. */
    void push(WorkingRoute run, double price) {
        double paid = 0;
        for (Push push = pushes; push != null && paid == 0; push = push.earlier()) {
            paid = push.run() == run ? push.cost() : 0;
        }
        if (price > paid) {
            cost += price - paid;
            pushes = new Push(run, price, pushes);
        }
    }
}
