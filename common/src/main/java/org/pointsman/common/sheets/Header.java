package org.pointsman.common.sheets;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The row that names the columns.
 *
 * @param columns by known name, from left to right
 * @param ownWords the columns that the file heads with another word than their name
 */
public record Header(Row row, Map<String, Integer> columns, Set<String> ownWords) {
    /**
     * A header names at least this many known columns. A title may hold one column's name by chance, but hardly two.
     */
    private static final int LEAST_KNOWN = 2;

    /** How many filled rows may stand above it. */
    static final int REACH = 50;

    /** The first of the top rows that name the most columns. */
    static @Nullable Header find(List<Row> rows, Columns known) {
        Header best = null;
        for (Row row : rows.subList(0, Math.min(rows.size(), REACH))) {
            Header header = of(row, known);
            if (header.columns.size() >= (best == null ? LEAST_KNOWN : best.columns.size() + 1)) {
                best = header;
            }
        }
        return best;
    }

    private static Header of(Row row, Columns known) {
        Map<String, Integer> found = new HashMap<>();
        Map<String, Columns.Match> matches = new HashMap<>();
        for (int column = 0; column < row.cells().size(); column++) {
            Columns.Meaning meaning = known.meaning(row.cell(column));
            Columns.Match earlier = meaning == null ? null : matches.get(meaning.name());
            if (meaning != null && (earlier == null || meaning.match().compareTo(earlier) < 0)) {
                found.put(meaning.name(), column);
                matches.put(meaning.name(), meaning.match());
            }
        }
        Map<String, Integer> columns = new LinkedHashMap<>();
        found.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .forEach(entry -> columns.put(entry.getKey(), entry.getValue()));
        matches.values().removeIf(match -> match == Columns.Match.NAME);
        return new Header(row, columns, Set.copyOf(matches.keySet()));
    }
}
