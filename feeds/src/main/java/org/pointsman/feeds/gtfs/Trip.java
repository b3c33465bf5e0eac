package org.pointsman.feeds.gtfs;

import java.util.List;
import org.pointsman.common.time.Times;

/**
 * One run of a vehicle on the day.
 *
 * @param id the feed's {@code trip_id}
 * @param name the id, and for a trip that repeats at a frequency also its start
 * @param block may be empty
 * @param times in running order
 */
record Trip(String id, String name, String block, List<Trip.StopTime> times) {
    static final int UNTIMED = -1;

    /** With {@code passes}, nobody may get on or off. */
    record StopTime(int sequence, FeedStop stop, int arrival, int departure, boolean passes) {
        StopTime at(int newArrival, int newDeparture) {
            return new StopTime(sequence, stop, newArrival, newDeparture, passes);
        }
    }

    int start() {
        return times.get(0).departure();
    }

    /** The repeat of this trip that starts then. */
    Trip startingAt(int start) {
        int shift = start - start();
        return new Trip(
                id,
                id + "@" + Times.clock(start),
                "",
                times.stream()
                        .map(time -> time.at(time.arrival() + shift, time.departure() + shift))
                        .toList());
    }
}
