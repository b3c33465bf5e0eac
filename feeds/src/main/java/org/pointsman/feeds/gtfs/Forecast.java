package org.pointsman.feeds.gtfs;

import com.google.transit.realtime.GtfsRealtime.TripUpdate;
import com.google.transit.realtime.GtfsRealtime.TripUpdate.StopTimeEvent;
import com.google.transit.realtime.GtfsRealtime.TripUpdate.StopTimeUpdate;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a trip update says of one visit: its delays in seconds, or that it will not call. */
record Forecast(long arrivalDelay, long departureDelay, boolean skipped) {
    /** A delay holds for later stops until another update. Null if nothing is known, or the train is past. */
    static @Nullable Forecast of(TripUpdate update, StationCall visit, long midnight) {
        Map<Integer, StopTimeUpdate> byIndex = new HashMap<>();
        int from = 0;
        for (StopTimeUpdate stop : update.getStopTimeUpdateList()) {
            int index = indexOf(stop, visit.trip(), from);
            if (index >= 0) {
                byIndex.put(index, stop);
                from = index + 1;
            }
        }
        boolean past = !byIndex.isEmpty() && Collections.min(byIndex.keySet()) > visit.last();
        Long delay = update.hasDelay() && !past ? Long.valueOf(update.getDelay()) : null;
        Long onArrival = null;
        for (int index = 0; index <= visit.last(); index++) {
            StopTimeUpdate stop = byIndex.getOrDefault(index, StopTimeUpdate.getDefaultInstance());
            StopTimeUpdate.ScheduleRelationship kind = stop.getScheduleRelationship();
            if (kind == StopTimeUpdate.ScheduleRelationship.SKIPPED && index >= visit.first()) {
                return new Forecast(delay == null ? 0 : delay, 0, true);
            }
            Trip.StopTime planned = visit.trip().times().get(index);
            delay = kind == StopTimeUpdate.ScheduleRelationship.NO_DATA
                    ? null
                    : delay(stop.getArrival(), midnight + planned.arrival(), delay);
            onArrival = index == visit.first() ? delay : onArrival;
            delay = delay(stop.getDeparture(), midnight + planned.departure(), delay);
        }
        return delay == null ? null : new Forecast(onArrival == null ? delay : onArrival, delay, false);
    }

    /** A time wins over a delay. */
    private static @Nullable Long delay(StopTimeEvent event, long planned, @Nullable Long otherwise) {
        if (event.getTime() > 0) {
            return event.getTime() - planned;
        }
        return event.hasDelay() ? Long.valueOf(event.getDelay()) : otherwise;
    }

    private static int indexOf(StopTimeUpdate stop, Trip trip, int from) {
        for (int index = stop.hasStopSequence() ? 0 : from; index < trip.times().size(); index++) {
            Trip.StopTime time = trip.times().get(index);
            if (stop.hasStopSequence()
                    ? stop.getStopSequence() == time.sequence()
                    : stop.getStopId().equals(time.stop().id())) {
                return index;
            }
        }
        return -1;
    }
}
