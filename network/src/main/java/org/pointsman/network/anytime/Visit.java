package org.pointsman.network.anytime;

import org.jspecify.annotations.Nullable;
import org.pointsman.network.model.Event;
import org.pointsman.network.precedence.Stamp;

/**
 * A step on a train's present route. A route that is not planned to the exit ends in a loose visit, which holds
 * nothing and stands for the earliest moment at which the train could move on.
 */
final class Visit {
    private static final Hold[] NO_HOLDS = {};

    final Run run;
    final Step step;
    final boolean loose;
    final @Nullable Visit previous;
    final int index;
    final Hold[] holds;

    /** The least running time since the entry. */
    final long travelled;

    /** It starts no earlier than this stamp. */
    final long floor;

    @Nullable
    Visit next;

    long stamp;

    // Scratch of the clock.
    boolean queued;
    int round;
    int moves;

    Visit(Run run, Step step, @Nullable Visit previous, long earliest) {
        this(run, step, previous, earliest, false);
    }

    private Visit(Run run, Step step, @Nullable Visit previous, long earliest, boolean loose) {
        this.run = run;
        this.step = step;
        this.previous = previous;
        this.loose = loose;
        index = previous == null ? 0 : previous.index + 1;
        travelled = previous == null ? 0 : previous.travelled + previous.step.least;
        floor = Stamp.of(earliest);
        stamp = floor;
        holds = loose || step.resources.length == 0 ? NO_HOLDS : new Hold[step.resources.length];
        for (int use = 0; use < holds.length; use++) {
            holds[use] = new Hold(this, step.resources[use], step.releases[use]);
        }
    }

    /** The loose end of a route that is planned as far as the given visit. */
    static Visit looseAfter(Visit last) {
        long earliest = Integer.MAX_VALUE;
        for (Step successor : last.step.successors) {
            earliest = Math.min(earliest, successor.earliest());
        }
        return new Visit(last.run, last.step, last, earliest, true);
    }

    /** Whether it is still on its train's route. */
    boolean isCurrent() {
        return index < run.visits.length && run.visits[index] == this;
    }

    Event event() {
        return new Event((int) time(), run.service.number, step.position);
    }

    long time() {
        return Stamp.time(stamp);
    }
}
