package org.pointsman.common.sheets;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.time.Times;

/** Reads an xlsx file. Each cell becomes the text that a CSV file would hold, so both are read by the same rules. */
final class Workbook {
    private static final int MAX_EXPANDED_MB = 32;
    private static final int DAY = 86_400;

    /** A smaller count of days is a time that runs past midnight, and no date. */
    private static final int FIRST_DATE = 1200;

    private static final int LAST_DATE = 2_958_465;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+\\])[^\\]]*\\]|general");

    private final String name;
    private int cellCount;

    private Workbook(String name) {
        this.name = name;
    }

    /** The first visible sheet that has a header. */
    static Sheet read(String name, byte[] bytes, List<String> known, Warnings warnings) {
        try {
            checkArchive(name, bytes);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                return new Workbook(name).firstTable(book, known, warnings);
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library meets a damaged part with whatever exception comes first.
            throw new InputException(name, "this is not a readable xlsx workbook", "Save it again as .xlsx or as CSV.");
        }
    }

    /** Counts what really comes out, since the sizes that an archive states may be false. */
    private static void checkArchive(String name, byte[] bytes) throws IOException {
        long room = (long) MAX_EXPANDED_MB << 20;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream part = zip.getInputStream(entry)) {
                    for (int read = 0; read >= 0 && room >= 0; read = part.read(buffer)) {
                        room -= read;
                    }
                }
                if (room < 0) {
                    throw new InputException(
                            name,
                            "the workbook expands to more than " + MAX_EXPANDED_MB + " MB",
                            "Save the one sheet alone, or as CSV.");
                }
            }
            if (zip.getEntry("stop_times.txt") != null) {
                throw new InputException(name, "this is a GTFS feed", "Make a timetable of it with import gtfs.");
            }
        }
    }

    private Sheet firstTable(ReadableWorkbook book, List<String> known, Warnings warnings) throws IOException {
        Sheet first = null;
        String title = "";
        for (var tab : book.getSheets().toList()) {
            if (tab.getVisibility() == SheetVisibility.HIDDEN || tab.getVisibility() == SheetVisibility.VERY_HIDDEN) {
                continue;
            }
            List<Row> rows = new ArrayList<>();
            Header header;
            try (var stream = tab.openStream()) {
                var rest = stream.iterator();
                readRows(rest, Header.REACH, rows);
                header = Header.find(rows, known);
                if (header != null && first == null) {
                    readRows(rest, Integer.MAX_VALUE, rows);
                }
            }
            if (header != null && first == null) {
                first = Sheet.under(new Source(name, ""), header, rows);
                title = tab.getName();
            } else if (header != null) {
                warnings.warn(Diagnostic.of(
                        name,
                        "the sheet \"" + tab.getName() + "\" is ignored: only \"" + title + "\" is read",
                        "Put the sheet to read first."));
            }
        }
        if (first == null) {
            throw Sheet.noHeader(name, known);
        }
        return first;
    }

    private void readRows(Iterator<org.dhatim.fastexcel.reader.Row> rest, int limit, List<Row> rows) {
        while (rows.size() < limit && rest.hasNext()) {
            var cells = rest.next();
            cellCount += cells.getCellCount();
            if (cellCount > Sheet.MAX_CELLS) {
                throw Sheet.tooLarge(name);
            }
            List<String> texts = new ArrayList<>();
            for (Cell cell : cells) {
                texts.add(cell == null ? "" : text(cell));
            }
            Row row = Row.of(cells.getRowNum(), cells.getRowNum(), texts);
            if (row != null) {
                rows.add(row);
            }
        }
    }

    private static String text(Cell cell) {
        Object value = cell.getValue();
        String raw = Objects.toString(cell.getRawValue(), "");
        if (value instanceof BigDecimal number) {
            return number(number.doubleValue(), format(cell));
        } else if (value == null && raw.isEmpty() && cell.getType() == CellType.FORMULA) {
            return CellText.NOT_CALCULATED;
        }
        return value == null ? raw : value.toString();
    }

    /** The number format without its literal text. The built-in formats of East Asia come without a pattern. */
    private static String format(Cell cell) {
        String pattern = cell.getDataFormatString();
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        if (pattern == null) {
            return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 58) ? "h:mm" : "";
        }
        // 00\:00 shows 805 as 08:05.
        return LITERALS.matcher(
                        pattern.toLowerCase(Locale.ROOT).replace("\\:", ":").replace("\":\"", ":"))
                .replaceAll("");
    }

    private static String number(double value, String format) {
        if (!Double.isFinite(value)) {
            return "#NUM!";
        } else if (format.chars().anyMatch(letter -> "hmsdy".indexOf(letter) >= 0)) {
            return value < 0 || value > LAST_DATE ? "#NUM!" : time(Math.round(value * DAY), format.contains("s"));
        } else if (format.contains("e+")) {
            return String.format(Locale.ROOT, "%.2E", value);
        }
        BigDecimal number =
                BigDecimal.valueOf(value).setScale(9, RoundingMode.HALF_UP).stripTrailingZeros();
        if (format.matches("0+\\.00") && number.scale() <= 2) {
            return number.setScale(2, RoundingMode.UNNECESSARY).toPlainString();
        }
        String digits = number.toPlainString();
        if (format.matches("0+(:00)?") && digits.matches("\\d+")) {
            String padded = "0".repeat(Math.max(0, format.replace(":", "").length() - digits.length())) + digits;
            return format.contains(":") ? padded.replaceFirst("(..)$", ":$1") : padded;
        }
        return digits;
    }

    /** Seconds are left out where the cell hides them: a dwell typed as 1:30 must not pass for 90 minutes. */
    private static String time(long seconds, boolean showsSeconds) {
        boolean dated = seconds / DAY >= FIRST_DATE;
        String clock = Times.clock((int) (dated ? seconds % DAY : seconds));
        return (dated ? LocalDate.of(1899, 12, 30).plusDays(seconds / DAY) + " " : "")
                + (showsSeconds || seconds % 60 != 0 ? clock : clock.substring(0, clock.length() - 3));
    }
}
