package org.pointsman.station.rules;

import org.jspecify.annotations.Nullable;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Train;

/**
 * A time, {@code [from, until)}, for which a train stood although its own timetable, and any reported delay, let it go on.
 *
 * @param where for people: {@code portal W+}, {@code platform 3}, {@code flag H1} or {@code the yard}
 * @param move the index of the move that it waited to start
 * @param train the train that it waited for, with {@link Cause#TRACK}, {@link Cause#QUEUE}, {@link Cause#STOCK} and
 *     {@link Cause#CONNECTION}
 * @param segment the segment that came free last, with {@link Cause#TRACK} and {@link Cause#OUTAGE}
 */
public record Wait(
        String where, int move, int from, int until, Cause cause, @Nullable Train train, @Nullable Segment segment) {

    /** Of all that kept the train, what ended last. */
    public enum Cause {
        /** Another train held a segment that it needed. */
        TRACK,
        /** The train ahead of it at its portal had not entered. */
        QUEUE,
        /** The train that forms it was late. */
        STOCK,
        /** It waited for the passengers of another train. */
        CONNECTION,
        /** A segment that it needed was blocked. */
        OUTAGE,
        /** It was held. */
        HOLD,
        /** Nothing kept it. */
        NOBODY
    }

    public int duration() {
        return until - from;
    }
}
