package org.pointsman.dispatcher.annealing;

import static java.util.Objects.requireNonNull;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;

/** Lets a later step go before the one at the cursor, for which it may be waiting. */
final class Reordering {
    /** How many steps ahead such a step is looked for. */
    private static final int REACH = 48;

    /** A step that starts up to so many seconds after the track is clear may be waiting behind a third. */
    private static final int SLACK = 30;

    private final MoveSequence sequence;
    private final Trial trial;
    private final SplittableRandom random;

    Reordering(MoveSequence sequence, Trial trial, SplittableRandom random) {
        this.sequence = sequence;
        this.trial = trial;
        this.random = random;
    }

    /** Puts the step off, brings a rival forward, or does both. Returns false if it has no rival. */
    boolean propose(Step step) {
        Step rival = drawRival(step);
        if (rival == null) {
            return false;
        }
        int draw = random.nextInt(3);
        if (draw != 0) {
            bringForward(rival, step.start);
        }
        if (draw != 1) {
            trial.replan(
                    step.train,
                    new Step(step.train, step.leg, draw == 0 ? rival.start : step.start, step.next),
                    step.next);
        }
        return true;
    }

    private @Nullable Step drawRival(Step step) {
        // The track on which the step ends is held until the next, so now and then rivals are sought that far.
        int until = (step.next != null && random.nextInt(4) == 0 ? step.next : step).clearAt + SLACK;
        int end = Math.min(sequence.steps.length, sequence.cursor + REACH);
        Step rival = null;
        int seen = 0;
        for (int at = sequence.cursor + 1; at < end && sequence.steps[at].start <= until; at++) {
            Step other = sequence.steps[at];
            if (other.waits
                    && !other.train.equals(step.train)
                    && other.leg.timed.meets(step.leg.timed)
                    && random.nextInt(++seen) == 0) {
                rival = other;
            }
        }
        return rival;
    }

    /** Puts a step, and those of its train before it, ahead of all that start at a time. The one after may follow at once. */
    private void bringForward(Step last, int time) {
        Step kept = last.next;
        Step first = kept;
        if (kept != null && random.nextBoolean()) {
            first = new Step(kept.train, kept.leg, time - 1, kept.next);
            kept = kept.next;
        }
        trial.replan(last.train, hastened(requireNonNull(last.train.present.head), last, time, first), kept);
    }

    private static Step hastened(Step old, Step last, int time, @Nullable Step after) {
        Step next = old.equals(last) ? after : hastened(requireNonNull(old.next), last, time, after);
        Step step = new Step(old.train, old.leg, time - 1, next);
        step.lead = Times.MAX;
        return step;
    }
}
