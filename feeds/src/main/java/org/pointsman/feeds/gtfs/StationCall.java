package org.pointsman.feeds.gtfs;

import org.jspecify.annotations.Nullable;

/**
 * A trip's call at the station.
 *
 * @param id unique on the day
 * @param first the index of the stop time at which it arrives
 * @param last and of that at which it leaves; they differ where a feed lists two of the station's stops in a row
 */
public record StationCall(String id, Trip trip, int first, int last) {
    public Trip.StopTime atArrival() {
        return trip.times().get(first);
    }

    Trip.StopTime atDeparture() {
        return trip.times().get(last);
    }

    public int arrival() {
        return atArrival().arrival();
    }

    public int departure() {
        return Math.max(arrival(), atDeparture().departure());
    }

    /** Its arrival, or the departure of a trip that starts here. */
    public int time() {
        return arrives() ? arrival() : departure();
    }

    public boolean arrives() {
        return first > 0;
    }

    public boolean leaves() {
        return last + 1 < trip.times().size();
    }

    /** The stop before the station, if it {@link #arrives}. */
    public Trip.StopTime previous() {
        return trip.times().get(first - 1);
    }

    /** The stop after the station, if it {@link #leaves}. */
    public Trip.StopTime next() {
        return trip.times().get(last + 1);
    }

    boolean passes() {
        return !atArrival().pickup() && !atArrival().dropOff() && arrival() == departure();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StationCall call && id.equals(call.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }
}
