package org.pointsman.feeds.gtfs;

import org.jspecify.annotations.Nullable;
import org.pointsman.station.model.TrainType;

/**
 * A trip's call at the station: one train of the timetable.
 *
 * @param first the index of the stop time at which it arrives
 * @param last and of that at which it leaves; they differ where a feed lists two of the station's stops in a row
 */
record StationCall(String id, Trip trip, int first, int last) {
    FeedStop stop() {
        return trip.times().get(first).stop();
    }

    int arrival() {
        return trip.times().get(first).arrival();
    }

    int departure() {
        return Math.max(arrival(), trip.times().get(last).departure());
    }

    /** Its arrival, or the departure of a trip that starts here. */
    int time() {
        return first == 0 ? departure() : arrival();
    }

    @Nullable
    FeedStop previous() {
        return first == 0 ? null : trip.times().get(first - 1).stop();
    }

    @Nullable
    FeedStop next() {
        return last + 1 == trip.times().size()
                ? null
                : trip.times().get(last + 1).stop();
    }

    TrainType type() {
        if (previous() == null) {
            return TrainType.ORIGIN;
        } else if (next() == null) {
            return TrainType.DESTINATION;
        }
        return trip.times().get(first).passes() && arrival() == departure() ? TrainType.TRANSIT : TrainType.STOP;
    }
}
