package org.pointsman.station.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A train of the timetable.
 *
 * @param entry null for an origin
 * @param exit null for a destination
 * @param earliest the entry time, or an origin's departure: its time in station counts from here
 * @param arrival advertised, for reports
 * @param departure it never leaves its platform earlier; always set for an origin
 * @param minDwell 0 for a transit, and for an origin that is not from the yard
 * @param platforms where it may stop: all if the file names none, and none for a transit
 * @param formedBy the id of the destination train whose stock it is
 */
public record Train(
        String id,
        TrainType type,
        @Nullable Portal entry,
        @Nullable Portal exit,
        int earliest,
        @Nullable Integer arrival,
        @Nullable Integer departure,
        int minDwell,
        List<Platform> platforms,
        @Nullable Platform plannedPlatform,
        boolean stays,
        boolean fromYard,
        @Nullable String formedBy,
        int weight,
        @Nullable String category) {

    /** Whether it is an origin that holds its one platform from the beginning of time. */
    public boolean standsFromStart() {
        return type == TrainType.ORIGIN && !fromYard && formedBy == null;
    }

    /** This destination train, keeping its platform for good. */
    public Train staying() {
        return new Train(
                id,
                type,
                entry,
                exit,
                earliest,
                arrival,
                departure,
                minDwell,
                platforms,
                plannedPlatform,
                true,
                fromYard,
                formedBy,
                weight,
                category);
    }
}
