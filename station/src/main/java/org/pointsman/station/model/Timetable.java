package org.pointsman.station.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The trains, in file order. */
public record Timetable(List<Train> trains, int platformChangePenalty) {
    public Timetable {
        Capacity.checkTimetable(trains);
    }

    /** What it costs that the train stops at this platform. */
    public int penalty(Train train, @Nullable Platform platform) {
        Platform planned = train.plannedPlatform();
        return planned == null || planned.equals(platform) ? 0 : platformChangePenalty;
    }
}
