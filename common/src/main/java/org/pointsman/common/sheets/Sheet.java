package org.pointsman.common.sheets;

import java.util.List;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;

/**
 * The rows under a header.
 *
 * @param source the text of a CSV file; only the name of a workbook
 */
public record Sheet(Source source, Header header, List<Row> rows) {
    /** Bounds the memory that a sheet takes. */
    static final int MAX_CELLS = 2_000_000;

    /** Whether the bytes are a zip archive, as an xlsx file is, or a binary Office file. */
    public static boolean isWorkbook(byte[] bytes) {
        return startsWith(bytes, 'P', 'K', 3, 4) || isBinaryOffice(bytes);
    }

    /** Reads a workbook or text as one table: of a workbook, the first sheet that has a header. */
    public static Sheet read(String name, byte[] bytes, List<String> known, Warnings warnings) {
        List<Sheet> sheets = Sheets.read(name, bytes, Columns.of(known), SheetOptions.DEFAULT, warnings);
        if (sheets.size() > 1) {
            throw new InputException(name, "several sheets have these columns", "Put all rows on one sheet.");
        }
        return sheets.get(0);
    }

    /** Reads text whose cells are separated by commas, semicolons, tabs or bars. */
    public static Sheet read(Source source, List<String> known, Warnings warnings) {
        return Sheets.read(source, Columns.of(known), SheetOptions.DEFAULT, warnings);
    }

    /** Leaves out the title, repeats of the header, and comments: lone cells that start with #. */
    static Sheet under(Source source, Header header, List<Row> all) {
        List<Row> rows = all.stream()
                .filter(row -> row.number() > header.row().number())
                .filter(row -> !row.cells().equals(header.row().cells()))
                .filter(row -> row.cells().size() > 1 || !row.cell(0).startsWith("#"))
                .toList();
        return new Sheet(source, header, rows);
    }

    static InputException tooLarge(String name) {
        return new InputException(
                name,
                "the sheet has more than " + MAX_CELLS + " cells",
                "Delete unused rows and columns, or split it.");
    }

    /** The column of a known name, or -1. */
    public int column(String name) {
        return header.columns().getOrDefault(name, -1);
    }

    /** Refuses a sheet without this column. */
    public void require(String name) {
        if (column(name) < 0) {
            Row top = header.row();
            throw new InputException(source.at(
                    top.line(),
                    0,
                    "row " + top.number() + ": there is no column \"" + name + "\"",
                    "Add or rename one, or name yours with --columns " + name + "=HEADER."));
        }
    }

    /** Such as {@code row 5, column C (entry)}. */
    public String place(Row row, int column) {
        String label = header.row().cell(column);
        return row.place(column) + (label.isEmpty() || row.equals(header.row()) ? "" : " (" + label + ")");
    }

    public Diagnostic at(Row row, int column, String cause, String remedy) {
        return source.at(row.line(), 0, place(row, column) + ": " + cause, remedy);
    }

    /** Refuses a row that is wider than the header: a separator inside a cell may have shifted the others. */
    public void checkWidth(Row row) {
        int last = row.cells().size() - 1;
        if (last >= header.row().cells().size()) {
            throw new InputException(at(
                    row,
                    last,
                    "\"" + row.cell(last) + "\" stands beyond the last column",
                    "Name the column, or put quotes around a cell that holds the separator."));
        }
    }

    static boolean isBinaryOffice(byte[] bytes) {
        return startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0);
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int at = 0; at < mark.length; at++) {
            if (at >= bytes.length || (bytes[at] & 0xff) != mark[at]) {
                return false;
            }
        }
        return true;
    }
}
