package org.pointsman.common.sheets;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row that is not blank.
 *
 * @param number as a spreadsheet shows it, from 1
 * @param line where it starts in a text file; its number in a workbook
 * @param cells trimmed, without the empty ones at the end
 */
public record Row(int number, int line, List<String> cells) {
    private static final String BLANKS = "\u00a0\u202f\u2007\u200b\u200e\u200f\ufeff";

    /** Null if all cells are blank. */
    static @Nullable Row of(int number, int line, List<String> raw) {
        List<String> cells = new ArrayList<>();
        int filled = 0;
        for (String cell : raw) {
            cells.add(trim(cell));
            filled = cells.get(cells.size() - 1).isEmpty() ? filled : cells.size();
        }
        return filled == 0 ? null : new Row(number, line, List.copyOf(cells.subList(0, filled)));
    }

    /** Empty where the row has no such cell. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** Such as {@code row 5, column C}. */
    public String place(int column) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
            letters.insert(0, (char) ('A' + rest % 26));
        }
        return "row " + number + ", column " + letters;
    }

    static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isBlank(cell.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static boolean isBlank(char letter) {
        return Character.isWhitespace(letter) || BLANKS.indexOf(letter) >= 0;
    }
}
