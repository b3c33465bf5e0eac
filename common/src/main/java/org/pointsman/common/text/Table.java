package org.pointsman.common.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows under a header, as aligned text, CSV or xlsx. A cell is a text, a number, or null where there is nothing. */
public final class Table {
    private static final int GAP = 2;

    private final List<String> header;
    private final List<List<@Nullable Object>> rows = new ArrayList<>();

    public Table(String... header) {
        this.header = List.of(header);
    }

    /** The table that {@link #csv} wrote. A cell becomes a number only if it would be written the same way again. */
    public static Table ofCsv(String csv) {
        List<List<String>> lines = Csv.read(csv);
        Table table = new Table(lines.get(0).toArray(String[]::new));
        for (List<String> line : lines.subList(1, lines.size())) {
            table.rows.add(line.stream()
                    .<@Nullable Object>map(cell -> cell.isEmpty()
                            ? null
                            : cell.matches("-?(0|[1-9]\\d{0,8})(\\.\\d{0,5}[1-9])?")
                                    ? new BigDecimal(cell)
                                    : FormulaGuard.remove(cell))
                    .toList());
        }
        return table;
    }

    public void add(@Nullable Object... cells) {
        if (cells.length != header.size()) {
            throw new IllegalArgumentException(cells.length + " cells under the header " + header);
        }
        rows.add(Arrays.asList(cells));
    }

    public String csv() {
        return Csv.write(header, rows);
    }

    public byte[] xlsx() {
        return Xlsx.write(header, rows);
    }

    /** Columns of numbers are aligned to the right, the others to the left. */
    public String text() {
        int[] widths = new int[header.size()];
        boolean[] numeric = new boolean[header.size()];
        for (int column = 0; column < widths.length; column++) {
            widths[column] = width(header.get(column));
            for (List<@Nullable Object> row : rows) {
                widths[column] = Math.max(widths[column], width(show(row.get(column))));
                numeric[column] |= row.get(column) instanceof Number;
            }
        }
        StringBuilder text = new StringBuilder(line(header, widths, numeric));
        for (List<@Nullable Object> row : rows) {
            text.append(line(row, widths, numeric));
        }
        return text.toString();
    }

    private static String line(List<? extends @Nullable Object> cells, int[] widths, boolean[] numeric) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < widths.length; column++) {
            String cell = show(cells.get(column));
            String padding = " ".repeat(widths[column] - width(cell));
            line.append(numeric[column] ? padding + cell : cell + padding).append(" ".repeat(GAP));
        }
        return line.toString().stripTrailing() + "\n";
    }

    private static String show(@Nullable Object cell) {
        return cell == null ? "-" : Printable.line(cell.toString());
    }

    /** In columns of a terminal: an accent takes none, an East Asian character or an emoji two. */
    private static int width(String text) {
        int width = 0;
        for (int index = 0; index < text.length(); index = text.offsetByCodePoints(index, 1)) {
            int c = text.codePointAt(index);
            boolean wide = (c >= 0x2e80 && c <= 0xd7a3) || (c >= 0xff01 && c <= 0xff60) || c >= 0x1f300;
            width += Character.getType(c) == Character.NON_SPACING_MARK ? 0 : wide ? 2 : 1;
        }
        return width;
    }
}
