package org.pointsman.station.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.json.InputErrors;
import org.pointsman.common.json.JsonCells;
import org.pointsman.common.json.JsonValue;
import org.pointsman.common.sheets.CellText;
import org.pointsman.common.sheets.Columns;
import org.pointsman.common.sheets.Row;
import org.pointsman.common.sheets.Sheet;
import org.pointsman.common.sheets.SheetTimes;
import org.pointsman.common.sheets.Vocabulary;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timetable;

/** Turns a sheet's rows into the fields that a JSON timetable would give. */
final class TrainSheet {
    private static final String PENALTY = "platformChangePenalty";
    private static final String LATE_WEIGHT = "lateArrivalWeight";

    private static final String DATE = "serviceDate";
    private static final String ZONE = "timeZone";

    static final Columns COLUMNS = Columns.of(Stream.concat(
                            TrainFields.NAMES.stream(),
                            Stream.of(
                                    SheetConnections.WAITS_FOR,
                                    SheetConnections.CONNECTION_TIME,
                                    SheetConnections.CONNECTION_PENALTY,
                                    PENALTY,
                                    LATE_WEIGHT,
                                    DATE,
                                    ZONE))
                    .toList())
            .alias("id", Vocabulary.TRAIN)
            .alias("entry", Vocabulary.FROM)
            .alias("exit", Vocabulary.TO)
            .alias("arrival", Vocabulary.ARRIVAL)
            .alias("departure", Vocabulary.DEPARTURE)
            .alias("plannedPlatform", Vocabulary.PLATFORM)
            .alias("minDwell", Vocabulary.DWELL)
            .alias("category", Vocabulary.CATEGORY)
            .alias("length", Vocabulary.LENGTH)
            .alias("line", Vocabulary.LINE);

    private final List<Sheet> sheets;
    private final TrainTypeInference inference;
    private final InputErrors problems;
    private final SheetTimes times;
    private final List<String> portals;
    private final List<String> platforms;
    private final Set<String> ids = new HashSet<>();
    private final List<String> trains = new ArrayList<>();
    private final SheetConnections connections;

    /** By column: the values that hold for the whole timetable. */
    private final Map<String, Object> settings = new HashMap<>();

    TrainSheet(List<Sheet> sheets, Station station, InputErrors problems, Warnings warnings) {
        for (Sheet sheet : sheets) {
            sheet.require("id");
            sheet.rows().forEach(row -> trains.add(row.cell(sheet.column("id"))));
        }
        if (trains.isEmpty()) {
            warnings.warn(Diagnostic.of(
                    sheets.get(0).source().name(), "there are no trains under the header", "Add a row for each."));
        }
        this.sheets = sheets;
        this.problems = problems;
        connections = new SheetConnections(problems);
        inference = new TrainTypeInference(station, problems);
        times = new SheetTimes(sheets, List.of("entryTime", "arrival", "departure"), warnings);
        portals = station.portals().stream().map(Portal::id).toList();
        platforms = station.platforms().stream().map(Platform::id).toList();
        ids.addAll(portals);
        ids.addAll(platforms);
        ids.addAll(trains);
    }

    /** Hands on each train whose cells can be read, and the id of each other one. */
    void read(Consumer<TrainFields> sound, Consumer<String> faulty) {
        sheets.forEach(sheet -> read(sheet, sound, faulty));
    }

    private void read(Sheet sheet, Consumer<TrainFields> sound, Consumer<String> faulty) {
        problems.each(sheet.rows(), row -> {
            Map<String, JsonValue> values;
            try {
                values = values(sheet, row);
                if (!values.isEmpty()) {
                    inference.complete(values, sheet, row);
                }
            } catch (InputException e) {
                faulty.accept(row.cell(sheet.column("id")));
                throw e;
            }
            if (!values.isEmpty()) {
                JsonCells cells = new JsonCells(sheet.source(), row.line(), "row " + row.number());
                connections.take(values, cells);
                sound.accept(TrainFields.of(cells.object(values)));
            }
        });
    }

    /** Known once the rows are read. */
    List<JsonValue> connections() {
        return connections.all();
    }

    /** A timetable without trains, with the penalties and the date that the rows give. Known once they are read. */
    Timetable settings() {
        return new Timetable(
                        List.of(),
                        (int) settings.getOrDefault(PENALTY, TimetableBuilder.DEFAULT_PENALTY),
                        (int) settings.getOrDefault(LATE_WEIGHT, 0),
                        null,
                        List.of())
                .on((String) settings.get(DATE), (String) settings.get(ZONE));
    }

    private Map<String, JsonValue> values(Sheet sheet, Row row) {
        sheet.checkWidth(row);
        Map<String, JsonValue> values = new LinkedHashMap<>();
        List<Diagnostic> faults = new ArrayList<>();
        sheet.header().columns().forEach((field, column) -> {
            try {
                JsonValue value = isEmpty(field, row.cell(column)) ? null : value(field, sheet, row, column);
                if (value != null) {
                    values.put(field, value);
                }
            } catch (InputException e) {
                faults.addAll(e.diagnostics());
            }
        });
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
        return values;
    }

    private boolean isEmpty(String field, String text) {
        return text.isEmpty() || (!field.equals("id") && CellText.isPlaceholder(text) && !ids.contains(text));
    }

    /** Null for a value that says nothing about the train. */
    private @Nullable JsonValue value(String field, Sheet sheet, Row row, int column) {
        String text = row.cell(column);
        JsonCells cell = new JsonCells(sheet.source(), row.line(), sheet.place(row, column));
        JsonValue raw = cell.text(text);
        if (CellText.isError(text)) {
            throw raw.error("the cell's formula gives " + text, "Mend the formula and save again, or type the value.");
        } else if (field.equals("id") && CellText.looksConverted(text)) {
            problems.warnOnce(
                    raw,
                    "a spreadsheet seems to have turned ids into numbers or dates",
                    "Format the column as text, and type them again.");
        } else if (field.equals("id") && text.contains("\n")) {
            problems.warnOnce(raw, "an id runs over several lines", "Look for a stray quote: it would swallow rows.");
        }
        return switch (field) {
            case "entryTime", "arrival", "departure" -> time(cell, times.at(sheet, row, column));
            case "entry", "exit" -> cell.text(CellText.id(text, portals));
            case "plannedPlatform" -> cell.text(CellText.id(text, platforms));
            case "platforms" -> cell.texts(CellText.list(text, platforms));
            case "formedBy", SheetConnections.WAITS_FOR -> cell.texts(trainList(text));
            case "length" ->
                cell.text(CellText.plainNumber(text)
                        .replaceFirst("[\\s\\h]*m$", "")
                        .replaceFirst("^(\\d+),(\\d\\d?)$", "$1.$2"));
            case "cancelPenalty" -> cell.number(seconds(raw));
            case SheetConnections.CONNECTION_TIME, SheetConnections.CONNECTION_PENALTY ->
                cell.texts(Stream.of(text.split("\\|", -1))
                        .map(part -> Long.toString(seconds(cell.text(part))))
                        .toList());
            case DATE ->
                noteSetting(field, raw, TimetableReader.date(cell.text(text.replaceFirst(" 00:00(:00)?$", ""))));
            case ZONE -> noteSetting(field, raw, TimetableReader.timeZone(raw));
            case "stays", "fromYard", "guessed" -> cell.bool(bool(raw));
            case "weight" -> cell.text(CellText.plainNumber(text).replaceFirst(",(00?)$", ".$1"));
            // A column filled with the default must not offend the types that have no dwell.
            case "minDwell" -> seconds(raw) == 0 ? null : cell.number(seconds(raw));
            case PENALTY -> noteSetting(field, raw, TimeField.duration(cell.number(seconds(raw))));
            case LATE_WEIGHT -> noteSetting(field, raw, raw.integer(0, TimetableReader.MAX_LATE_ARRIVAL_WEIGHT));
            default -> raw;
        };
    }

    private static JsonValue time(JsonCells cell, long seconds) {
        return seconds > Times.MAX ? cell.number(seconds) : cell.text(Times.clock((int) seconds));
    }

    private static boolean bool(JsonValue raw) {
        Boolean value = CellText.bool(raw.text());
        if (value == null) {
            throw raw.error(raw.describe() + " is neither yes nor no", "Write true or false, or leave the cell empty.");
        }
        return value;
    }

    private static long seconds(JsonValue raw) {
        Long seconds = CellText.seconds(raw.text());
        if (seconds == null) {
            throw raw.error(
                    raw.describe() + " is not a duration, or could be more than one",
                    "Write whole seconds, such as 90, or 1.5 min, or 0:01:30.");
        }
        return seconds;
    }

    /** Ids may hold the bar that separates them, so pieces are joined until they make an id. */
    private List<String> trainList(String text) {
        if (ids.contains(text)) {
            return List.of(text);
        }
        List<String> items = new ArrayList<>();
        String item = "";
        for (String piece : text.split("\\|", -1)) {
            item += item.isEmpty() ? piece : "|" + piece;
            if (ids.contains(item)) {
                items.add(item);
                item = "";
            }
        }
        return item.isEmpty() ? items : CellText.list(text, trains);
    }

    private @Nullable JsonValue noteSetting(String field, JsonValue cell, Object given) {
        Object earlier = settings.putIfAbsent(field, given);
        if (earlier != null && !earlier.equals(given)) {
            throw cell.error("an earlier row gives " + earlier, "A timetable has one " + field + ": give it once.");
        }
        return null;
    }
}
