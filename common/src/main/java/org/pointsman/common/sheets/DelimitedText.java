package org.pointsman.common.sheets;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.text.FormulaGuard;

/** Reads CSV and its kin. The separator is the one under which the header names the most columns. */
final class DelimitedText {
    private static final String SEPARATORS = ",;\t|";

    /** The form in which exports keep a spreadsheet from reading text as a number. */
    private static final Pattern QUOTED_FORMULA = Pattern.compile("=\"([^\"]*)\"");

    private DelimitedText() {}

    static Sheet read(Source source, Columns known) {
        Header best = null;
        char separator = ',';
        InputException broken = null;
        for (int index = 0; index < SEPARATORS.length(); index++) {
            List<Row> top = new ArrayList<>();
            try {
                parse(source, SEPARATORS.charAt(index), Header.REACH, top);
            } catch (InputException e) {
                // Quotes make sense only under the right separator.
                broken = broken == null ? e : broken;
            }
            Header header = Header.find(top, known);
            if (header != null
                    && (best == null || header.columns().size() > best.columns().size())) {
                best = header;
                separator = SEPARATORS.charAt(index);
            }
        }
        if (best == null) {
            throw broken == null ? Sheets.noHeader(source.name(), known) : broken;
        }
        List<Row> rows = new ArrayList<>();
        parse(source, separator, Integer.MAX_VALUE, rows);
        return Sheet.under(source, best, rows);
    }

    private static void parse(Source source, char separator, int limit, List<Row> rows) {
        int number = 1;
        int line = 1;
        int count = 0;
        try (CsvParser csv =
                new CsvFactory().enable(CsvParser.Feature.TRIM_SPACES).createParser(new StringReader(source.text()))) {
            csv.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));

            for (; rows.size() < limit && csv.nextToken() != null; number++) {
                List<String> cells = new ArrayList<>();
                int breaks = 0;
                while (csv.nextToken() == JsonToken.VALUE_STRING) {
                    if (++count > Sheet.MAX_CELLS) {
                        throw Sheet.tooLarge(source.name());
                    }
                    cells.add(unguarded(csv.getText()));
                    breaks += (int) csv.getText().chars().filter(c -> c == '\n').count();
                }
                Row row = Row.of(number, line, cells);
                if (row != null) {
                    rows.add(row);
                }
                line += 1 + breaks;
            }
        } catch (IOException e) {
            throw new InputException(source.at(
                    line,
                    0,
                    "row " + number + ": a quote is not closed, or text follows it",
                    "Put quotes around the whole cell, and double each quote inside it."));
        }
    }

    private static String unguarded(String cell) {
        Matcher quoted = cell.startsWith("=") ? QUOTED_FORMULA.matcher(cell) : null;
        return quoted != null && quoted.matches() ? quoted.group(1) : FormulaGuard.remove(cell);
    }
}
