package org.pointsman.common.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Spelling;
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

    /** Reads a workbook or text, whichever the bytes are, and checks its header against the known columns. */
    public static Sheet read(String name, byte[] bytes, List<String> known, Warnings warnings) {
        if (isBinaryOffice(bytes)) {
            throw new InputException(
                    name, "this is an old .xls workbook, or one with a password", "Save it as plain .xlsx or as CSV.");
        }
        return isWorkbook(bytes)
                ? Workbook.read(name, bytes, known, warnings).checked(known, warnings)
                : read(Source.decode(name, bytes, warnings), known, warnings);
    }

    /** Reads text whose cells are parted by commas, semicolons, tabs or bars. */
    public static Sheet read(Source source, List<String> known, Warnings warnings) {
        return DelimitedText.read(source, known).checked(known, warnings);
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

    static InputException noHeader(String name, List<String> known) {
        return new InputException(
                name,
                "there is no header: neither the first row nor one near it names the columns",
                "Put a header above the rows. The columns are: " + String.join(", ", known) + ".");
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
                    "Add or rename one."));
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

    private Sheet checked(List<String> known, Warnings warnings) {
        List<Diagnostic> faults = new ArrayList<>();
        Row top = header.row();
        for (int column = 0; column < top.cells().size(); column++) {
            String label = top.cell(column);
            if (label.isEmpty() || header.columns().containsValue(column)) {
                continue;
            }
            String stem = label.replaceFirst("[(\\[].*", "");
            Optional<String> meant = Spelling.nearMiss(stem, known);
            if (Header.name(label, known) != null) {
                faults.add(at(top, column, "there are two columns \"" + label + "\"", "Remove one."));
            } else if (meant.isPresent()) {
                String unit = stem.equals(label) ? "" : " Give a unit in the cells, as in \"2 min\".";
                faults.add(at(top, column, "unknown column \"" + label + "\"", Spelling.suggest(stem, known) + unit));
            } else {
                String choices = "The columns are: " + String.join(", ", known) + ".";
                warnings.warn(at(top, column, "unknown column \"" + label + "\" is ignored", choices));
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
        warnOfUnnamedColumn(warnings);
        return this;
    }

    private void warnOfUnnamedColumn(Warnings warnings) {
        int width = header.row().cells().size();
        for (Row row : rows) {
            for (int column = 0; column < Math.min(width, row.cells().size()); column++) {
                if (header.row().cell(column).isEmpty() && !row.cell(column).isEmpty()) {
                    warnings.warn(at(row, column, "a column without a name is ignored", "Name it in the header."));
                    return;
                }
            }
        }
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

    private static boolean isBinaryOffice(byte[] bytes) {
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
