package org.pointsman.dispatcher.annealing;

import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.state.JobNode;
import org.pointsman.dispatcher.state.Leg;

/** One move in the sequence, with its times in the present plan. */
final class Step {
    final TrainPath train;

    Leg leg;
    int start;

    /** The position from which it starts; null until it has been taken. */
    @Nullable
    JobNode from;

    /** The train's following step. */
    @Nullable
    Step next;

    /** By when the train must be clear of the track on which this step leaves it. */
    int deadline;

    /** From then on, no other move can be waiting for this one. */
    int clearAt = Times.BEGINNING;

    /** Whether it starts later than its train is ready. */
    boolean waits;

    long cost;

    /** What the rest of the train's route will cost at least. */
    long costAhead;

    /** How much this step adds to the least that its train can cost: the delay that arises here. */
    long delay;

    /** For a step of a trial: it takes its place in the order no earlier than this. */
    int place;

    /** For a step of a trial: it goes before the steps that start up to so many seconds before it is ready. */
    int lead;

    /** The last trial that replaced this step, and the last that took it out of its place. */
    int replacedIn;

    int movedIn;

    Step(TrainPath train, Leg leg, int start, @Nullable Step next) {
        this.next = next;
        this.train = train;
        this.leg = leg;
        this.start = start;
        place = start;
    }

    /** Whether a trial has proposed it, and it has no times yet. */
    boolean isNew() {
        return clearAt == Times.BEGINNING;
    }
}
