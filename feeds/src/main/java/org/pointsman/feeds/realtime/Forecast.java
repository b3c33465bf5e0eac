package org.pointsman.feeds.realtime;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.sheets.CellTime;
import org.pointsman.feeds.gtfs.FeedStop;
import org.pointsman.feeds.gtfs.ServiceDay;
import org.pointsman.feeds.gtfs.StationCall;
import org.pointsman.feeds.gtfs.Trip;

/**
 * What a trip update says about one call at the station.
 *
 * @param arrives whether the trip still serves a stop before the station
 * @param stops whether it still stops at the station
 * @param leaves whether it still serves a stop after the station
 * @param assigned the stop of the station that it now uses, if the update names one
 */
record Forecast(
        boolean arrives,
        boolean stops,
        boolean leaves,
        @Nullable Estimate arrival,
        @Nullable Estimate departure,
        @Nullable FeedStop assigned) {
    static final Forecast CANCELLED = new Forecast(false, false, false, null, null, null);

    /**
     * A time on the day's clock.
     *
     * @param stated whether the update gives it for this very event, rather than as an earlier stop's delay
     */
    record Estimate(long time, long uncertainty, boolean stated) {
        boolean isPast(int now) {
            return time + uncertainty <= now;
        }
    }

    /** A call that runs as booked, for all that is known. */
    static Forecast unknown(StationCall call) {
        return new Forecast(call.arrives(), true, call.leaves(), null, null, null);
    }

    /** A delay holds for the later stops, until another update or one that says NO_DATA. */
    static Forecast of(ProtoMessage update, StationCall call, ServiceDay day) {
        Map<Integer, ProtoMessage> updates = byIndex(update, call.trip(), day);
        boolean onlyLaterStops = !updates.isEmpty()
                && Collections.min(updates.keySet()) > call.last()
                && !isSkipped(updates.get(Collections.min(updates.keySet())));
        Long delay = update.has(RealtimeField.TRIP_DELAY) && !onlyLaterStops
                ? Long.valueOf(update.number(RealtimeField.TRIP_DELAY))
                : null;
        Estimate arrival = null;
        Estimate departure = null;
        FeedStop assigned = null;
        boolean stops = false;
        for (int index = 0; index <= call.last(); index++) {
            ProtoMessage stop = updates.getOrDefault(index, new ProtoMessage());
            Trip.StopTime booked = call.trip().times().get(index);
            boolean noData = stop.symbol(RealtimeField.STOP_RELATIONSHIP).equals("NO_DATA");
            Estimate in = noData ? null : estimate(stop.child(RealtimeField.ARRIVAL), booked.arrival(), delay, day);
            departure = noData
                    ? null
                    : estimate(
                            stop.child(RealtimeField.DEPARTURE),
                            booked.departure(),
                            in == null ? null : in.time - booked.arrival(),
                            day);
            delay = departure == null ? null : departure.time - booked.departure();
            if (index == call.first()) {
                arrival = in != null || delay == null ? in : new Estimate(booked.arrival() + delay, 0, false);
            }
            if (index >= call.first()) {
                String stopId = stopId(stop);
                stops |= !isSkipped(stop) && (stopId.isEmpty() || day.isHere(stopId));
                boolean named = stop.child(RealtimeField.STOP_TIME_PROPERTIES).has(RealtimeField.ASSIGNED_STOP_ID)
                        || !stopId.equals(booked.stop().id());
                assigned = named && day.isHere(stopId) ? day.stop(stopId) : assigned;
            }
        }
        return new Forecast(
                IntStream.range(0, call.first()).anyMatch(index -> !isSkipped(updates.get(index))),
                stops,
                IntStream.range(call.last() + 1, call.trip().times().size())
                        .anyMatch(index -> !isSkipped(updates.get(index))),
                arrival,
                departure,
                assigned);
    }

    /** Whether it differs from the timetable by more than half a day, as an update for another date does. */
    boolean isFarOff(StationCall call) {
        return (arrival != null && Math.abs((double) arrival.time - call.arrival()) > CellTime.DAY / 2.0)
                || (departure != null && Math.abs((double) departure.time - call.departure()) > CellTime.DAY / 2.0);
    }

    /** A time wins over a delay, and both over the delay of the event before. */
    private static @Nullable Estimate estimate(
            ProtoMessage event, int booked, @Nullable Long earlierDelay, ServiceDay day) {
        long uncertainty = Math.max(0, event.number(RealtimeField.UNCERTAINTY));
        if (event.number(RealtimeField.TIME) > 0) {
            return new Estimate(day.clock().time(event.number(RealtimeField.TIME)), uncertainty, true);
        } else if (event.has(RealtimeField.DELAY)) {
            return new Estimate(booked + event.number(RealtimeField.DELAY), uncertainty, true);
        }
        return earlierDelay == null ? null : new Estimate(booked + earlierDelay, 0, false);
    }

    static boolean isSkipped(@Nullable ProtoMessage stop) {
        return stop != null && stop.symbol(RealtimeField.STOP_RELATIONSHIP).equals("SKIPPED");
    }

    /** The stop that it is assigned, or else the one that it names; it may be empty. */
    static String stopId(ProtoMessage stop) {
        String assigned = stop.child(RealtimeField.STOP_TIME_PROPERTIES).text(RealtimeField.ASSIGNED_STOP_ID);
        return (assigned.isEmpty() ? stop.text(RealtimeField.STOP_ID) : assigned).strip();
    }

    /** The updates by their place in the trip. Where a sequence number and a stop disagree, the stop counts. */
    private static Map<Integer, ProtoMessage> byIndex(ProtoMessage update, Trip trip, ServiceDay day) {
        Map<Integer, ProtoMessage> updates = new HashMap<>();
        boolean sequenced = !update.child(RealtimeField.TRIP).has(RealtimeField.MODIFIED_TRIP);
        for (ProtoMessage stop : update.children(RealtimeField.STOP_TIME_UPDATE)) {
            String id = stopId(stop);
            boolean assigned = stop.child(RealtimeField.STOP_TIME_PROPERTIES).has(RealtimeField.ASSIGNED_STOP_ID);
            long time = Math.max(
                    stop.child(RealtimeField.ARRIVAL).number(RealtimeField.TIME),
                    stop.child(RealtimeField.DEPARTURE).number(RealtimeField.TIME));
            int best = -1;
            double nearest = Double.MAX_VALUE;
            for (int index = 0; index < trip.times().size(); index++) {
                Trip.StopTime booked = trip.times().get(index);
                boolean atStation = !id.isEmpty()
                        && (day.stop(id).parent().equals(booked.stop().parent())
                                || (day.isHere(id) && day.isHere(booked.stop().id())));
                boolean numbered = sequenced
                        && stop.has(RealtimeField.STOP_SEQUENCE)
                        && stop.number(RealtimeField.STOP_SEQUENCE) == booked.sequence();
                // A trip that calls twice is told by the time, or else by the order of the updates.
                double distance = numbered && (atStation || assigned || id.isEmpty())
                        ? -1
                        : !atStation || updates.containsKey(index)
                                ? Double.MAX_VALUE
                                : time > 0
                                        ? Math.abs((double) day.clock().time(time) - booked.arrival())
                                        : updates.isEmpty() || index > Collections.max(updates.keySet())
                                                ? index
                                                : trip.times().size() + index;
                if (distance < nearest) {
                    nearest = distance;
                    best = index;
                }
            }
            if (best >= 0) {
                updates.put(best, stop);
            }
        }
        return updates;
    }
}
