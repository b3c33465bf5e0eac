package org.pointsman.station.model;

import java.util.List;

/** One dispatching problem. The timetable is the one that holds after any disruption. */
public record Scenario(Station station, Timetable timetable, Restrictions restrictions) {
    public Scenario(Station station, Timetable timetable) {
        this(station, timetable, Restrictions.NONE);
    }

    /** The same problem, with so many seconds between the holds of different trains on a segment. */
    public Scenario withBuffer(int buffer) {
        return new Scenario(station, timetable, restrictions.withBuffer(buffer));
    }

    public Scenario with(Timetable other) {
        return new Scenario(station, other, restrictions);
    }

    public int buffer() {
        return restrictions.buffer();
    }

    public List<Train> trains() {
        return timetable.trains();
    }
}
