package org.pointsman.web.desk;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.preprocessor.encoding.StationDomain;
import org.pointsman.station.files.StationWriter;
import org.pointsman.station.files.TimetableWriter;
import org.pointsman.station.model.Scenario;
import org.pointsman.web.picture.Drawing;

/**
 * The station and the timetable that a desk works on, with what every picture of them shares.
 *
 * @param id its row in the database
 * @param undisturbed never plans itself. It holds the compiled track and routes that the day's searches share.
 * @param idealEnds by train id, when it would end if it ran alone and undisturbed
 */
public record WorkingDay(
        long id,
        String name,
        Scenario scenario,
        Drawing drawing,
        Dispatcher undisturbed,
        Map<String, Integer> idealEnds) {
    static WorkingDay of(long id, String name, Scenario scenario) {
        Dispatcher dispatcher = new Dispatcher(scenario);
        return new WorkingDay(id, name, scenario, Drawing.of(scenario.station()), dispatcher, dispatcher.idealEnds());
    }

    /** A dispatcher of its own for one search. {@code domain} is an edited one, or null. */
    Dispatcher dispatcher(Scenario later, @Nullable StationDomain domain) {
        return domain == null ? undisturbed.next(later) : new Dispatcher(later, domain);
    }

    /** Whether the other scenario would be written as the same files. */
    boolean isSameAs(Scenario other) {
        return StationWriter.write(scenario.station()).equals(StationWriter.write(other.station()))
                && TimetableWriter.write(scenario.timetable()).equals(TimetableWriter.write(other.timetable()));
    }
}
