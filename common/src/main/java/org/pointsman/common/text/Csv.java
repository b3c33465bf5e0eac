package org.pointsman.common.text;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes CSV in which no text becomes a formula in a spreadsheet. */
final class Csv {
    private Csv() {}

    static String write(List<String> header, List<List<@Nullable Object>> rows) {
        StringWriter text = new StringWriter();
        try (CsvGenerator csv = new CsvFactory().createGenerator(text)) {
            csv.enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING);
            writeRow(csv, header);
            for (List<@Nullable Object> row : rows) {
                writeRow(csv, row);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    static List<List<String>> read(String text) {
        List<List<String>> rows = new ArrayList<>();
        try (CsvParser csv = new CsvFactory().createParser(text)) {
            while (csv.nextToken() != null) {
                List<String> cells = new ArrayList<>();
                while (csv.nextToken() == JsonToken.VALUE_STRING) {
                    cells.add(csv.getText());
                }
                rows.add(cells);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return rows;
    }

    private static void writeRow(CsvGenerator csv, List<? extends @Nullable Object> cells) throws IOException {
        csv.writeStartArray();
        for (Object cell : cells) {
            if (cell instanceof Number) {
                csv.writeNumber(cell.toString());
            } else {
                csv.writeString(cell == null ? "" : FormulaGuard.add(cell.toString()));
            }
        }
        csv.writeEndArray();
    }
}
