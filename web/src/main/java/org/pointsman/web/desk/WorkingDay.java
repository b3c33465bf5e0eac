package org.pointsman.web.desk;

import java.util.Map;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.station.files.StationWriter;
import org.pointsman.station.files.TimetableWriter;
import org.pointsman.station.model.Scenario;
import org.pointsman.web.picture.Drawing;

/**
 * The station and the timetable that a desk works on, with what every picture of them shares.
 *
 * @param id its row in the database
 * @param idealEnds by train id, when it would end if it ran alone and undisturbed
 */
public record WorkingDay(long id, String name, Scenario scenario, Drawing drawing, Map<String, Integer> idealEnds) {
    static WorkingDay of(long id, String name, Scenario scenario) {
        return new WorkingDay(id, name, scenario, Drawing.of(scenario.station()), new Dispatcher(scenario).idealEnds());
    }

    /** Whether the other scenario would be written as the same files. */
    boolean isSameAs(Scenario other) {
        return StationWriter.write(scenario.station()).equals(StationWriter.write(other.station()))
                && TimetableWriter.write(scenario.timetable()).equals(TimetableWriter.write(other.timetable()));
    }
}
