package org.pointsman.common.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a table as a workbook of one sheet. Text stays text, whatever it looks like, so nothing becomes a formula. */
final class Xlsx {
    private static final Pattern CLOCK = Pattern.compile("(\\d{2,4}):([0-5]\\d):([0-5]\\d)");
    private static final Set<String> TIME_COLUMNS = Set.of("entryTime", "arrival", "departure", "start", "end");

    /** What XML cannot hold, and the underscore of text that would be read as an escape. */
    private static final Pattern NEEDS_ESCAPE =
            Pattern.compile("[\\x00-\\x08\\x0b-\\x1f\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

    private static final double DAY = 86_400;

    private Xlsx() {}

    static byte[] write(List<String> header, List<List<@Nullable Object>> rows) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "Pointsman", null)) {
            org.dhatim.fastexcel.Worksheet sheet = book.newWorksheet("Pointsman");
            sheet.freezePane(0, 1);
            for (int column = 0; column < header.size(); column++) {
                sheet.value(0, column, header.get(column));
                sheet.style(0, column).bold().set();
                for (int row = 0; row < rows.size(); row++) {
                    write(
                            sheet,
                            row + 1,
                            column,
                            column < rows.get(row).size() ? rows.get(row).get(column) : null,
                            TIME_COLUMNS.contains(header.get(column)));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void write(
            org.dhatim.fastexcel.Worksheet sheet, int row, int column, @Nullable Object cell, boolean isTime) {
        Matcher clock = CLOCK.matcher(String.valueOf(cell));
        if (cell instanceof Number number) {
            sheet.value(row, column, number);
        } else if (isTime && clock.matches()) {
            int seconds = 3600 * Integer.parseInt(clock.group(1))
                    + 60 * Integer.parseInt(clock.group(2))
                    + Integer.parseInt(clock.group(3));
            sheet.value(row, column, seconds / DAY);
            sheet.style(row, column).format("[hh]:mm:ss").set();
            sheet.width(column, 10);
        } else if (cell != null) {
            sheet.value(
                    row,
                    column,
                    NEEDS_ESCAPE
                            .matcher(cell.toString())
                            .replaceAll(found -> "_x"
                                    + Integer.toHexString(
                                                    0x10000 | found.group().charAt(0))
                                            .substring(1) + "_"));
        }
    }
}
