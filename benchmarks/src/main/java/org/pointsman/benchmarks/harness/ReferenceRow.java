package org.pointsman.benchmarks.harness;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** One line of a table of reference values. */
public record ReferenceRow(Path file, Map<String, String> cells) {
    /** Reads a CSV file with a header. */
    public static List<ReferenceRow> read(Path file) throws IOException {
        try (MappingIterator<Map<String, String>> lines = new CsvMapper()
                .readerForMapOf(String.class)
                .with(CsvSchema.emptySchema().withHeader())
                .readValues(file.toFile())) {
            return lines.readAll().stream()
                    .map(cells -> new ReferenceRow(file, cells))
                    .toList();
        }
    }

    public String text(String column) {
        String cell = cells.get(column);
        if (cell == null) {
            throw new IllegalArgumentException(file + " has no column " + column);
        }
        return cell;
    }

    public long whole(String column) {
        return Long.parseLong(text(column));
    }

    public double number(String column) {
        return Double.parseDouble(text(column));
    }
}
