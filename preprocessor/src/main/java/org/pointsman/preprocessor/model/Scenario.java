package org.pointsman.preprocessor.model;

import java.util.List;

/** One dispatching problem. The timetable is the one that holds after any disruption. */
public record Scenario(Station station, Timetable timetable, Restrictions restrictions) {
    public Scenario(Station station, Timetable timetable) {
        this(station, timetable, Restrictions.NONE);
    }

    public List<Train> trains() {
        return timetable.trains();
    }
}
