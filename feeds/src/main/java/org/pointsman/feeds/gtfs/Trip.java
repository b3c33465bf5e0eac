package org.pointsman.feeds.gtfs;

import java.time.LocalDate;
import java.util.List;

/**
 * One run of a trip, with its times on the clock of the day that is imported.
 *
 * @param label unique on that day: the trip's id, with the start of a repeat and the date of an earlier service day
 * @param date its own service day
 * @param start its first departure on the clock of its own service day, by which trip updates name it
 * @param headway the seconds between repeats that keep no exact times; else 0
 * @param times in running order
 */
public record Trip(TripInfo info, String label, LocalDate date, int start, int headway, List<StopTime> times) {
    static final int UNTIMED = -1;

    /** A row of {@code stop_times.txt}. It is {@code estimated} if the feed gives no exact time. */
    public record StopTime(
            int sequence,
            FeedStop stop,
            int arrival,
            int departure,
            boolean pickup,
            boolean dropOff,
            boolean estimated) {
        public static StopTime of(int sequence, FeedStop stop, int arrival, int departure) {
            return new StopTime(sequence, stop, arrival, departure, true, true, false);
        }

        StopTime at(int newArrival, int newDeparture) {
            return new StopTime(sequence, stop, newArrival, newDeparture, pickup, dropOff, estimated);
        }
    }

    public static Trip of(TripInfo info, LocalDate date, List<StopTime> times) {
        return new Trip(info, info.id(), date, times.get(0).departure(), 0, times);
    }

    public int end() {
        return times.get(times.size() - 1).arrival();
    }

    /** A copy of this trip that starts at another time. */
    public Trip startingAt(String newLabel, int newStart, int newHeadway) {
        return new Trip(info, newLabel, date, newStart, newHeadway, shifted(newStart - start));
    }

    /** This trip on a service day whose clock starts {@code offset} seconds after that of the day that is imported. */
    public Trip on(String newLabel, LocalDate day, int offset) {
        return new Trip(info, newLabel, day, start, headway, shifted(offset));
    }

    private List<StopTime> shifted(int seconds) {
        return times.stream()
                .map(time -> time.at(time.arrival() + seconds, time.departure() + seconds))
                .toList();
    }
}
