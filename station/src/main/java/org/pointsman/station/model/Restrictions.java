package org.pointsman.station.model;

import java.util.List;
import java.util.Map;
import org.pointsman.common.time.Times;

/**
 * What a disruption or a buffer forbids.
 *
 * @param now moves that started earlier are the past; {@link Times#BEGINNING} if everything may change
 * @param heldUntil by train id: it starts no move from {@code now} to then
 * @param buffer the least time between the holds of different trains on a segment; trains that are linked by stock count as one
 * @param reports by train id
 */
public record Restrictions(
        int now, List<Outage> outages, Map<String, Integer> heldUntil, int buffer, Map<String, TrainStatus> reports) {
    public static final Restrictions NONE = new Restrictions(Times.BEGINNING, List.of(), Map.of());

    public Restrictions(int now, List<Outage> outages, Map<String, Integer> heldUntil) {
        this(now, outages, heldUntil, 0, Map.of());
    }

    /**
     * Track that may be neither held nor crossed over {@code [from, until)}. A hold that began before {@code now}, or at
     * the beginning of time, runs its course.
     *
     * @param subject for messages, such as {@code segment af} or {@code platform III}
     * @param from no earlier than {@code now}
     * @param until {@link Times#NEVER} if it does not end
     */
    public record Outage(String subject, List<Segment> segments, int from, int until) {}

    public Restrictions withBuffer(int seconds) {
        return new Restrictions(now, outages, heldUntil, seconds, reports);
    }

    public TrainStatus report(Train train) {
        return reports.getOrDefault(train.id(), TrainStatus.UNREPORTED);
    }

    /** When the train reaches its portal, or an origin can leave. Trains queue at a portal by this time. */
    public int due(Train train) {
        return train.earliest() + report(train).delayOrZero();
    }

    /** The moves of a train that start before this are the past. A departure that is reported for now has happened. */
    public int pastUntil(Train train) {
        Integer departed = report(train).departed();
        return departed == null ? now : Math.max(now, departed + 1);
    }

    /** The earliest time at which the train may start a move that is not in the past. */
    public int firstMove(Train train) {
        return Math.max(now, heldUntil.getOrDefault(train.id(), now));
    }

    /** Whether a train that has the station to itself is free of them. */
    public boolean isEmpty() {
        return now == Times.BEGINNING && outages.isEmpty() && heldUntil.isEmpty() && reports.isEmpty();
    }
}
