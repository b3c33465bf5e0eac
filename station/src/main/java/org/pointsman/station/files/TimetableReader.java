package org.pointsman.station.files;

import java.util.List;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.json.InputErrors;
import org.pointsman.common.json.JsonValue;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timetable;

/** Reads a timetable file and checks it against its station. */
public final class TimetableReader {
    private static final List<String> FIELDS = List.of("format", "platformChangePenalty", "trains");

    private TimetableReader() {}

    public static Timetable read(Source source, Station station, Warnings warnings) {
        return read(JsonValue.parse(source), station, warnings);
    }

    public static Timetable read(JsonValue root, Station station, Warnings warnings) {
        InputErrors problems = new InputErrors(root.source(), warnings);
        Timetable timetable = gather(root, station, problems, warnings);
        problems.throwIfAny();
        return timetable;
    }

    /** The sound trains; the faults of the others are left in the problems. */
    static Timetable gather(JsonValue root, Station station, InputErrors problems, Warnings warnings) {
        FileFormat.TIMETABLE.check(root);
        root.checkFields(FIELDS, warnings);
        TimetableBuilder timetable = new TimetableBuilder(station, problems);
        problems.each(root.get("trains").items(), train -> {
            problems.checkFields(train, TrainFields.NAMES);
            timetable.add(TrainFields.of(train));
        });
        int[] penalty = {TimetableBuilder.DEFAULT_PENALTY};
        JsonValue given = root.find("platformChangePenalty");
        if (given != null) {
            problems.attempt(() -> penalty[0] = TimeField.duration(given));
        }
        return timetable.sound(penalty[0]);
    }
}
