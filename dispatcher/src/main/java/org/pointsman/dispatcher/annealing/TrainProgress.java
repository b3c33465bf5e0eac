package org.pointsman.dispatcher.annealing;

import org.jspecify.annotations.Nullable;
import org.pointsman.dispatcher.state.JobNode;
import org.pointsman.dispatcher.state.Leg;

/** How far a train has got, at the cursor or in a trial. */
final class TrainProgress {
    JobNode node;

    /** Its next step; null once it has finished, or if it is cancelled. */
    @Nullable
    Step head;

    int ready;
    int deadline;

    /** What the rest of its route will cost at least. */
    long costAhead;

    boolean cancelled;

    /** Whether it leaves as soon as it can, even if waiting would keep its time in the earlier plan. */
    boolean eager;

    /** The platform that it has or will take, or -1, and from when until when. */
    int platform = -1;

    int platformFrom;
    int platformUntil;

    TrainProgress(JobNode node) {
        this.node = node;
    }

    void copy(TrainProgress other) {
        node = other.node;
        head = other.head;
        ready = other.ready;
        deadline = other.deadline;
        costAhead = other.costAhead;
        cancelled = other.cancelled;
        eager = other.eager;
        platform = other.platform;
        platformFrom = other.platformFrom;
        platformUntil = other.platformUntil;
    }

    /** Takes a step as it is in the present plan. */
    void advance(Step step) {
        node = step.leg.next;
        head = step.next;
        ready = step.start + step.leg.duration;
        deadline = step.deadline;
        costAhead = step.costAhead;
    }

    /** Takes a leg, after which it must be clear of its stand by {@code clearBy}. */
    void advance(Step step, Leg leg, int start, int clearBy) {
        node = leg.next;
        head = step.next;
        ready = start + leg.duration;
        deadline = clearBy;
        costAhead = leg.next.isLast ? 0 : leg.leastCost(start) - leg.cost(start);
    }
}
