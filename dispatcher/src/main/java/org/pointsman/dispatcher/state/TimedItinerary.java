package org.pointsman.dispatcher.state;

import org.jspecify.annotations.Nullable;
import org.pointsman.station.model.Itinerary;

/**
 * An itinerary under one timing, or the placing of a yard train at a platform.
 *
 * @param running the segments that are released on the way
 * @param releases when, by place in {@code running}
 * @param crossed segments with a release of 0: they are not held, but an outage bars them
 * @param taken the segments that it runs over or stands on, as bits
 */
public record TimedItinerary(
        int id,
        @Nullable Itinerary itinerary,
        int[] running,
        int[] releases,
        int[] crossed,
        StandingSegments stand,
        int runTime,
        long[] taken) {

    /** Whether the two need some segment in common. */
    public boolean meets(TimedItinerary other) {
        for (int word = 0; word < taken.length; word++) {
            if ((taken[word] & other.taken[word]) != 0) {
                return true;
            }
        }
        return false;
    }

    public boolean takes(int segment) {
        return (taken[segment / Long.SIZE] >>> segment & 1) != 0;
    }

    /** How long after its start this timed itinerary holds a segment at least; 0 if it does not hold it. */
    int leastHold(int segment) {
        for (int position = 0; position < running.length; position++) {
            if (running[position] == segment) {
                return releases[position];
            }
        }
        for (int stoodOn : stand.segments()) {
            if (stoodOn == segment) {
                return runTime;
            }
        }
        return 0;
    }
}
