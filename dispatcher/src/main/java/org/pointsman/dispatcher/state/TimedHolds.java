package org.pointsman.dispatcher.state;

import java.util.Arrays;
import org.pointsman.common.time.Times;

/** Copies and changes the packed {@link SearchState#holds} of a state. */
final class TimedHolds {
    private TimedHolds() {}

    static int[] with(int[] before, int[] segments, int until, int owner) {
        int[] holds = Arrays.copyOf(before, before.length + 3 * segments.length);
        int size = before.length;
        for (int segment : segments) {
            size = hold(holds, size, segment, until, owner);
        }
        return Arrays.copyOf(holds, size);
    }

    /**
     * The holds once a leg has started. With {@code alwaysOwned} every new hold names its owner, because the other
     * portions of a train need not keep the buffer after it.
     */
    static int[] after(int[] before, JobNode from, Leg leg, int start, int owner, int buffer, boolean alwaysOwned) {
        int[] running = leg.timed.running();
        int[] left = from.overlap + buffer > 0 ? from.stand.segments() : new int[0];
        int[] last = leg.next.isDone() ? leg.timed.stand().segments() : new int[0];
        int[] holds = new int[before.length + 3 * (running.length + left.length + last.length)];
        int size = 0;
        for (int at = 0; at < before.length; at += 3) {
            if (before[at + 1] > start) {
                holds[size++] = before[at];
                holds[size++] = before[at + 1];
                holds[size++] = before[at + 2];
            }
        }
        // A hold that outlasts the leg, if only by its buffer, must not bar the train itself.
        int outlasts = alwaysOwned ? -1 : leg.next.isDone() ? Times.NEVER : leg.duration - buffer;
        for (int segment : left) {
            size = hold(
                    holds,
                    size,
                    segment,
                    start + from.overlap + buffer,
                    from.overlap > outlasts ? owner : SearchState.NOBODY);
        }
        for (int position = 0; position < running.length; position++) {
            int release = leg.timed.releases()[position];
            size = hold(
                    holds,
                    size,
                    running[position],
                    start + release + buffer,
                    release > outlasts ? owner : SearchState.NOBODY);
        }
        for (int segment : last) {
            size = hold(
                    holds,
                    size,
                    segment,
                    Math.min(Times.NEVER, leg.standsUntil(start) + buffer),
                    alwaysOwned ? owner : SearchState.NOBODY);
        }
        return size == holds.length ? holds : Arrays.copyOf(holds, size);
    }

    /** Of two holds on one segment, which are of one stock or of the past, the longer counts. */
    private static int hold(int[] holds, int size, int segment, int until, int owner) {
        int at = 0;
        while (at < size && holds[at] != segment) {
            at += 3;
        }
        if (at == size || holds[at + 1] < until) {
            holds[at] = segment;
            holds[at + 1] = until;
            holds[at + 2] = owner;
        }
        return Math.max(size, at + 3);
    }
}
