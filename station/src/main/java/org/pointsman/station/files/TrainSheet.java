package org.pointsman.station.files;

import java.util.ArrayList;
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
import org.pointsman.common.sheets.Row;
import org.pointsman.common.sheets.Sheet;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Station;

/** Turns a sheet's rows into the fields that a JSON timetable would give. */
final class TrainSheet {
    private static final String PENALTY = "platformChangePenalty";
    static final List<String> COLUMNS =
            Stream.concat(TrainFields.NAMES.stream(), Stream.of(PENALTY)).toList();

    private final Sheet sheet;
    private final InputErrors problems;
    private final SheetTimes times;
    private final List<String> portals;
    private final List<String> platforms;
    private final Set<String> ids = new HashSet<>();
    private @Nullable Integer penalty;

    TrainSheet(Sheet sheet, Station station, InputErrors problems, Warnings warnings) {
        sheet.require("id");
        sheet.require("type");
        if (sheet.rows().isEmpty()) {
            warnings.warn(Diagnostic.of(
                    sheet.source().name(), "there are no trains under the header", "Add a row for each."));
        }
        this.sheet = sheet;
        this.problems = problems;
        times = new SheetTimes(sheet, warnings);
        portals = station.portals().stream().map(Portal::id).toList();
        platforms = station.platforms().stream().map(Platform::id).toList();
        ids.addAll(portals);
        ids.addAll(platforms);
        sheet.rows().forEach(row -> ids.add(row.cell(sheet.column("id"))));
    }

    /** Hands on each train whose cells can be read, and the id of each other one. */
    void read(Consumer<TrainFields> sound, Consumer<String> faulty) {
        problems.each(sheet.rows(), row -> {
            Map<String, JsonValue> values;
            try {
                values = values(row);
            } catch (InputException e) {
                faulty.accept(row.cell(sheet.column("id")));
                throw e;
            }
            if (!values.isEmpty()) {
                sound.accept(TrainFields.of(
                        new JsonCells(sheet.source(), row.line(), "row " + row.number()).object(values)));
            }
        });
    }

    /** Known once the rows are read. */
    int platformChangePenalty() {
        return penalty == null ? TimetableBuilder.DEFAULT_PENALTY : penalty;
    }

    private Map<String, JsonValue> values(Row row) {
        sheet.checkWidth(row);
        Map<String, JsonValue> values = new LinkedHashMap<>();
        List<Diagnostic> faults = new ArrayList<>();
        sheet.header().columns().forEach((field, column) -> {
            try {
                JsonValue value = isEmpty(field, row.cell(column)) ? null : value(field, row, column);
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
    private @Nullable JsonValue value(String field, Row row, int column) {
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
            case "entryTime", "arrival", "departure" -> time(cell, times.at(row, column));
            case "entry", "exit" -> cell.text(CellText.id(text, portals));
            case "plannedPlatform" -> cell.text(CellText.id(text, platforms));
            case "platforms" -> cell.texts(CellText.list(text, platforms));
            case "stays", "fromYard" -> cell.bool(bool(raw));
            case "weight" -> cell.text(text.replaceFirst(",(00?)$", ".$1"));
            // A column filled with the default must not offend the types that have no dwell.
            case "minDwell" -> seconds(raw) == 0 ? null : cell.number(seconds(raw));
            case PENALTY -> {
                notePenalty(cell.number(seconds(raw)));
                yield null;
            }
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

    private void notePenalty(JsonValue value) {
        int given = TimeField.duration(value);
        if (penalty != null && penalty != given) {
            throw value.error("an earlier row gives " + penalty, "A timetable has one penalty: give it once.");
        }
        penalty = given;
    }
}
