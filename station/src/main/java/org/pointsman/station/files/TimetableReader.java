package org.pointsman.station.files;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Consumer;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.json.InputErrors;
import org.pointsman.common.json.JsonValue;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timetable;

/** Reads a timetable file and checks it against its station. */
public final class TimetableReader {
    private static final List<String> FIELDS = List.of(
            "format",
            "date",
            "timeZone",
            "platformChangePenalty",
            "lateArrivalWeight",
            "cancelPenalty",
            "trains",
            "connections");

    /** Keeps the cost of a second, which is this times a train's weight, within an int. */
    static final int MAX_LATE_ARRIVAL_WEIGHT = 1000;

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

    /** The trains that have no fault. The faults of the others are added to {@code problems}. */
    static Timetable gather(JsonValue root, Station station, InputErrors problems, Warnings warnings) {
        FileFormat.TIMETABLE.check(root);
        root.checkFields(FIELDS, warnings);
        TimetableBuilder timetable = new TimetableBuilder(station, problems);
        problems.each(root.get("trains").items(), train -> {
            problems.checkFields(train, TrainFields.NAMES);
            timetable.add(TrainFields.of(train));
        });
        root.optionalItems("connections").forEach(timetable::connect);
        Timetable[] settings = {new Timetable(List.of(), TimetableBuilder.DEFAULT_PENALTY)};
        problems.attempt(() -> settings[0] = settings(root));
        return timetable.build(settings[0]);
    }

    private static Timetable settings(JsonValue root) {
        JsonValue change = root.find("platformChangePenalty");
        JsonValue late = root.find("lateArrivalWeight");
        JsonValue cancel = root.find("cancelPenalty");
        return new Timetable(
                        List.of(),
                        change == null ? TimetableBuilder.DEFAULT_PENALTY : TimeField.duration(change),
                        late == null ? 0 : late.integer(0, MAX_LATE_ARRIVAL_WEIGHT),
                        cancel == null ? null : TimeField.duration(cancel),
                        List.of())
                .on(
                        root.find("date") == null ? null : date(root.get("date")),
                        root.find("timeZone") == null ? null : timeZone(root.get("timeZone")));
    }

    static String date(JsonValue value) {
        return checked(value, LocalDate::parse, "2024-05-14");
    }

    static String timeZone(JsonValue value) {
        return checked(value, ZoneId::of, "Europe/Berlin");
    }

    private static String checked(JsonValue value, Consumer<String> parser, String example) {
        try {
            parser.accept(value.text());
            return value.text();
        } catch (DateTimeException e) {
            throw value.error(value.describe() + " cannot be read", "Write it like \"" + example + "\".");
        }
    }
}
