package org.pointsman.common.sheets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The row that names the columns.
 *
 * @param columns by known name, from left to right
 */
public record Header(Row row, Map<String, Integer> columns) {
    /** A title may hold one column's name by chance, but hardly two. */
    private static final int LEAST_KNOWN = 2;

    /** How many filled rows may stand above it. */
    static final int REACH = 50;

    private static final Pattern PLAIN_UNIT = Pattern.compile("(?i)[(\\[](s|secs?|seconds|h?h:mm(:ss)?)[)\\]]$");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

    /** The first row with enough known names, in any letter case and spacing. */
    static @Nullable Header find(List<Row> rows, List<String> known) {
        for (Row row : rows.subList(0, Math.min(rows.size(), REACH))) {
            Map<String, Integer> columns = new LinkedHashMap<>();
            for (int column = 0; column < row.cells().size(); column++) {
                String name = name(row.cell(column), known);
                if (name != null) {
                    columns.putIfAbsent(name, column);
                }
            }
            if (columns.size() >= LEAST_KNOWN) {
                return new Header(row, columns);
            }
        }
        return null;
    }

    static @Nullable String name(String label, List<String> known) {
        String folded = fold(PLAIN_UNIT.matcher(label).replaceFirst(""));
        return known.stream()
                .filter(name -> fold(name).equals(folded))
                .findFirst()
                .orElse(null);
    }

    private static String fold(String label) {
        return PUNCTUATION.matcher(label).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
