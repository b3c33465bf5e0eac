package org.pointsman.feeds.board;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Spelling;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.sheets.CellText;
import org.pointsman.common.sheets.Columns;
import org.pointsman.common.sheets.Row;
import org.pointsman.common.sheets.Sheet;
import org.pointsman.common.sheets.SheetOptions;
import org.pointsman.common.sheets.SheetTimes;
import org.pointsman.common.sheets.Sheets;
import org.pointsman.common.sheets.Vocabulary;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Station;

/** Reads the rows of a board from a spreadsheet. */
final class BoardSheet {
    private static final int MOST_ERRORS = 20;
    private static final Pattern SECTOR =
            Pattern.compile("(.*?\\d\\p{Ll}?) ?\\p{Lu}(?: ?[-–/] ?\\p{Lu})?|(.+?) \\p{L}(?: ?[-–] ?\\p{L})?");
    private static final Pattern WORD_BEFORE = Pattern.compile("^\\p{L}{2,}\\.? ?(?=\\d)");
    private static final Pattern METRES = Pattern.compile("(\\d{1,4}(?:[.,]\\d{1,2})?) ?m?");

    private static final List<String> COLUMNS = List.of(
            "train",
            "line",
            "arrival",
            "departure",
            "platform",
            "departure_platform",
            "from",
            "to",
            "length",
            "arrives_with",
            "leaves_with");

    private final Station station;
    private final Warnings warnings;
    private final SheetTimes times;
    private final Set<String> unknownPlatforms = new HashSet<>();

    private BoardSheet(List<Sheet> sheets, Station station, Warnings warnings) {
        this.station = station;
        this.warnings = warnings;
        times = new SheetTimes(sheets, List.of("arrival", "departure"), warnings);
    }

    static Columns columns(String... further) {
        return Columns.of(Stream.concat(COLUMNS.stream(), Stream.of(further)).toList())
                .alias("train", Vocabulary.TRAIN)
                .alias("line", Vocabulary.LINE)
                .alias("arrival", Vocabulary.ARRIVAL)
                .alias("departure", Vocabulary.DEPARTURE)
                .alias("platform", Vocabulary.PLATFORM)
                .alias("from", Vocabulary.FROM)
                .alias("to", Vocabulary.TO)
                .alias("length", Vocabulary.LENGTH)
                .alias("departure_platform", List.of("Abfahrtsgleis", "voie de départ", "binario di partenza"))
                .alias("arrives_with", List.of("kommt mit", "arrive avec", "arriva con"))
                .alias("leaves_with", List.of("departs with", "fährt mit", "part avec", "parte con"));
    }

    static List<BoardRow> read(String name, byte[] bytes, SheetOptions options, Station station, Warnings warnings) {
        List<Sheet> sheets = Sheets.read(name, bytes, columns(), options, warnings);
        BoardSheet reader = new BoardSheet(sheets, station, warnings);
        List<BoardRow> rows = new ArrayList<>();
        List<Diagnostic> errors = new ArrayList<>();
        for (Sheet sheet : sheets) {
            sheet.require("train");
            sheet.require(sheet.column("arrival") < 0 ? "departure" : "arrival");
            for (Row row : sheet.rows()) {
                try {
                    rows.add(reader.row(sheet, row));
                } catch (InputException e) {
                    e.diagnostics().stream()
                            .limit(Math.max(0, MOST_ERRORS - errors.size()))
                            .forEach(errors::add);
                }
            }
        }
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
        if (rows.isEmpty()) {
            throw new InputException(name, "the board has no train", "Write a row for each train under the header.");
        }
        return rows;
    }

    private BoardRow row(Sheet sheet, Row row) {
        sheet.checkWidth(row);
        BiFunction<String, String, Diagnostic> fault =
                (cause, remedy) -> sheet.at(row, sheet.column("train"), cause, remedy);
        String train = cell(sheet, row, "train");
        if (train.isEmpty()) {
            throw new InputException(fault.apply("the row names no train", "Give its number or name."));
        }
        BoardRow.Call arrival = call(sheet, row, "arrival", "platform", "from", "arrives_with");
        BoardRow.Call departure = call(
                sheet,
                row,
                "departure",
                cell(sheet, row, "departure_platform").isEmpty() ? "platform" : "departure_platform",
                "to",
                "leaves_with");
        if (arrival == null && departure == null) {
            throw new InputException(fault.apply(
                    "train \"" + train + "\" has neither an arrival nor a departure", "Give at least one."));
        }
        if (arrival != null && departure != null && departure.time() < arrival.time()) {
            throw new InputException(sheet.at(
                    row,
                    sheet.column("departure"),
                    "train \"" + train + "\" leaves before it arrives",
                    "Check both times."));
        }
        return new BoardRow(train, cell(sheet, row, "line"), length(sheet, row), arrival, departure, fault);
    }

    private BoardRow.@Nullable Call call(
            Sheet sheet, Row row, String time, String platform, String stop, String coupling) {
        if (cell(sheet, row, time).isEmpty()) {
            return null;
        }
        long seconds = times.at(sheet, row, sheet.column(time));
        if (seconds < 0 || seconds > Times.MAX) {
            throw new InputException(
                    sheet.at(row, sheet.column(time), "this time is out of range", "Write it as 8:05."));
        }
        String text = cell(sheet, row, platform);
        Platform found = find(text);
        boolean inSector = found != null && found.partOf() != null;
        Matcher sector = SECTOR.matcher(text);
        if (found == null && text.length() < 40 && sector.matches()) {
            found = find(sector.group(sector.group(1) == null ? 2 : 1));
            inSector = true;
        }
        if (found == null && text.matches("\\d+\\p{L}")) {
            found = find(text.substring(0, text.length() - 1));
            inSector = true;
        }
        if (found == null && !text.isEmpty() && unknownPlatforms.add(text)) {
            warnings.warn(sheet.at(
                    row,
                    sheet.column(platform),
                    "the station has no platform \"" + text + "\", so such trains may take any",
                    Spelling.suggest(
                            text, station.platforms().stream().map(Platform::id).toList())));
        }
        return new BoardRow.Call(
                (int) seconds,
                found == null ? null : found.whole(),
                inSector,
                cell(sheet, row, stop),
                cell(sheet, row, coupling));
    }

    /** Also for "Gleis 4", "04" and "4.0". */
    private @Nullable Platform find(String text) {
        String bare = WORD_BEFORE
                .matcher(CellText.plainNumber(text))
                .replaceFirst("")
                .replaceFirst("^0+(?=\\d)", "")
                .replaceFirst("[.,]0$", "");
        return Stream.of(text, bare)
                .flatMap(id -> station.platforms().stream()
                        .filter(platform -> platform.id().equalsIgnoreCase(id)))
                .findFirst()
                .orElse(null);
    }

    private static @Nullable Double length(Sheet sheet, Row row) {
        String text = cell(sheet, row, "length");
        if (text.isEmpty()) {
            return null;
        }
        Matcher metres = METRES.matcher(CellText.plainNumber(text));
        double length = metres.matches() ? Double.parseDouble(metres.group(1).replace(',', '.')) : 0;
        if (length < 1) {
            throw new InputException(sheet.at(
                    row, sheet.column("length"), "\"" + text + "\" is not a length", "Give metres, such as 200."));
        }
        return length;
    }

    private static String cell(Sheet sheet, Row row, String column) {
        String text = row.cell(sheet.column(column));
        if (CellText.isError(text)) {
            throw new InputException(sheet.at(
                    row,
                    sheet.column(column),
                    "the cell holds the failed formula " + text,
                    "Mend it in the spreadsheet."));
        }
        // Exports write the same name with other spaces and accents, and the line 1 as 1.0.
        return CellText.isPlaceholder(text)
                ? ""
                : Normalizer.normalize(text, Normalizer.Form.NFKC).replaceFirst("^(\\d+)\\.0$", "$1");
    }
}
