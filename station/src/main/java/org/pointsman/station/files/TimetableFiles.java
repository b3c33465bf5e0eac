package org.pointsman.station.files;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.json.InputErrors;
import org.pointsman.common.json.JsonValue;
import org.pointsman.common.sheets.Sheet;
import org.pointsman.common.sheets.SheetOptions;
import org.pointsman.common.sheets.Sheets;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timetable;

/** Reads a timetable in whichever form it comes: JSON, CSV, TSV or xlsx. The content decides, not the name. */
public final class TimetableFiles {
    /** The trains that are sound, and the faults of the others. */
    public record Survey(Timetable sound, List<Diagnostic> faults) {}

    /** Either JSON, or at least one sheet. */
    private record Content(@Nullable Source json, List<Sheet> sheets) {}

    private TimetableFiles() {}

    public static Timetable read(Path file, Station station, Warnings warnings) {
        return read(file.toString(), Source.bytes(file), station, warnings);
    }

    public static Timetable read(String name, byte[] bytes, Station station, Warnings warnings) {
        return read(name, bytes, SheetOptions.DEFAULT, station, warnings);
    }

    /** The name is for messages. */
    public static Timetable read(String name, byte[] bytes, SheetOptions options, Station station, Warnings warnings) {
        InputErrors problems = new InputErrors(new Source(name, ""), warnings);
        Timetable timetable = gather(content(name, bytes, options, warnings), station, problems, warnings);
        problems.throwIfAny();
        return timetable;
    }

    /** Reads on past faulty trains. A file that cannot be read at all is still an {@link InputException}. */
    public static Survey survey(String name, byte[] bytes, SheetOptions options, Station station, Warnings warnings) {
        InputErrors problems = InputErrors.thorough(new Source(name, ""), warnings);
        Timetable sound = gather(content(name, bytes, options, warnings), station, problems, warnings);
        return new Survey(sound, problems.faults());
    }

    /** Reads trains to add to a scenario: a sheet, or what {@link DisruptionReader#addedTrains} takes. */
    public static Disruption addedTrains(String name, byte[] bytes, Scenario scenario, Warnings warnings) {
        Content content = content(name, bytes, SheetOptions.DEFAULT, warnings);
        if (content.sheets().isEmpty()) {
            return DisruptionReader.addedTrains(requireNonNull(content.json()), scenario, warnings);
        }
        InputErrors problems = new InputErrors(new Source(name, ""), warnings);
        List<JsonValue> rows = new ArrayList<>();
        new TrainSheet(content.sheets(), scenario.station(), problems, warnings)
                .read(train -> rows.add(train.at()), id -> {});
        return DisruptionReader.addedTrains(rows, scenario, problems);
    }

    private static Timetable gather(Content content, Station station, InputErrors problems, Warnings warnings) {
        if (content.sheets().isEmpty()) {
            return TimetableReader.gather(JsonValue.parse(requireNonNull(content.json())), station, problems, warnings);
        }
        TimetableBuilder timetable = new TimetableBuilder(station, problems);
        TrainSheet trains = new TrainSheet(content.sheets(), station, problems, warnings);
        trains.read(timetable::add, timetable::excuse);
        trains.connections().forEach(timetable::connect);
        return timetable.build(trains.settings());
    }

    private static Content content(String name, byte[] bytes, SheetOptions options, Warnings warnings) {
        if (Sheet.isWorkbook(bytes)) {
            return new Content(null, Sheets.read(name, bytes, TrainSheet.COLUMNS, options, warnings));
        }
        Source source = Source.decode(name, bytes, options.encoding(), warnings);
        return isJson(source)
                ? new Content(source, List.of())
                : new Content(null, List.of(Sheets.read(source, TrainSheet.COLUMNS, options, warnings)));
    }

    /** A title may start with a bracket too. Broken JSON is still told by its name, so that its reader names the fault. */
    private static boolean isJson(Source source) {
        String text = source.text().stripLeading();
        return text.isEmpty()
                || text.startsWith("{")
                || (text.startsWith("[") && text.substring(1).stripLeading().startsWith("{"))
                || source.name().toLowerCase(Locale.ROOT).endsWith(".json");
    }
}
