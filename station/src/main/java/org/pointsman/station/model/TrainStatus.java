package org.pointsman.station.model;

import org.jspecify.annotations.Nullable;

/**
 * A report of what is really happening to a train. It outranks the plan, and leaves the timetable alone.
 *
 * @param delay how long after its time the train reaches its portal, or can leave if it is at its platform
 * @param platform where it stops, whether it was allowed to or not
 * @param arrived when it arrived at its platform
 * @param departed when it left its platform
 */
public record TrainStatus(
        @Nullable Integer delay, @Nullable Platform platform, @Nullable Integer arrived, @Nullable Integer departed) {
    /** What is known of a train that nobody has reported. */
    public static final TrainStatus UNREPORTED = new TrainStatus(null, null, null, null);

    public static TrainStatus delayed(int seconds) {
        return new TrainStatus(seconds, null, null, null);
    }

    /** Whether it has been seen at its platform or leaving it. */
    public boolean isSeen() {
        return arrived != null || departed != null;
    }

    public int delayOrZero() {
        return delay == null ? 0 : delay;
    }

    public TrainStatus at(@Nullable Platform where) {
        return new TrainStatus(delay, where, arrived, departed);
    }
}
