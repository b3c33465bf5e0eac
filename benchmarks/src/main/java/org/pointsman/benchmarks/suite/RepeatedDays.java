package org.pointsman.benchmarks.suite;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;

/** Makes a timetable of several days from that of one. */
final class RepeatedDays {
    private static final int DAY = 24 * 3600;

    private RepeatedDays() {}

    /**
     * Copies, each 24 hours after the last, with {@code /2}, {@code /3}... after their ids. Only the first day has
     * trains that stand from the start (later they come from the yard), and only the last has trains that stay.
     */
    static Timetable repeat(Timetable timetable, int days) {
        List<Train> trains = new ArrayList<>();
        for (int day = 0; day < days; day++) {
            for (Train train : timetable.trains()) {
                trains.add(onDay(train, day, day == days - 1));
            }
        }
        return new Timetable(trains, timetable.platformChangePenalty());
    }

    private static Train onDay(Train train, int day, boolean last) {
        String suffix = day == 0 ? "" : "/" + (day + 1);
        int shift = day * DAY;
        return train.toBuilder()
                .id(train.id() + suffix)
                .earliest(train.earliest() + shift)
                .arrival(shifted(train.arrival(), shift))
                .departure(shifted(train.departure(), shift))
                .stays(train.stays() && last)
                .fromYard(train.fromYard() || (day > 0 && train.standsFromStart()))
                .stock(train.stock().stream().map(id -> id + suffix).toList())
                .build(train.platforms());
    }

    private static @Nullable Integer shifted(@Nullable Integer time, int shift) {
        return time == null ? null : time + shift;
    }
}
