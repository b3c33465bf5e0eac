package org.pointsman.feeds.gtfs;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;

/** A cursor on the rows of one table of a feed. */
final class FeedTable {
    private static final int MAX_ROW_BYTES = 1 << 20;
    private static final Pattern TIME = Pattern.compile("(\\d{1,3}):([0-5]\\d)(?::([0-5]\\d))?");
    private static final String MEND = "Mend the feed, or tell its publisher.";

    private final String name;
    private final Map<String, Integer> columns = new HashMap<>();
    private final List<String> cells = new ArrayList<>();
    private int row;
    private long rowBytes;

    private FeedTable(String name) {
        this.name = name;
    }

    /** Calls back at each row. The table may not be longer than {@code size}. */
    static void read(String name, InputStream in, long size, Consumer<FeedTable> rows) throws IOException {
        new FeedTable(name).stream(in, size, rows);
    }

    private void stream(InputStream in, long size, Consumer<FeedTable> rows) throws IOException {
        in.mark(3);
        if (in.read() != 0xef || in.read() != 0xbb || in.read() != 0xbf) {
            in.reset();
        }
        try (CsvParser csv = new CsvFactory()
                .enable(CsvParser.Feature.TRIM_SPACES)
                .createParser(new InputStreamReader(new Counted(in, size), StandardCharsets.UTF_8))) {

            for (row = 1; csv.nextToken() != null; row++) {
                cells.clear();
                rowBytes = 0;
                while (csv.nextToken() == JsonToken.VALUE_STRING) {
                    cells.add(csv.getText().strip());
                }
                boolean filled = !cells.stream().allMatch(String::isEmpty);
                if (filled && columns.isEmpty()) {
                    for (int column = 0; column < cells.size(); column++) {
                        columns.putIfAbsent(cells.get(column).toLowerCase(Locale.ROOT), column);
                    }
                } else if (filled) {
                    rows.accept(this);
                }
            }
        } catch (JsonProcessingException e) {
            throw error("a quote is not closed, or text follows it");
        }
    }

    /** Empty if the cell or the whole column is missing. */
    String optional(String column) {
        Integer index = columns.get(column);
        return index == null || index >= cells.size() ? "" : cells.get(index);
    }

    String text(String column) {
        String text = optional(column);
        if (!columns.containsKey(column)) {
            throw new InputException(
                    name, "the first row names no column " + column, "GTFS tables are UTF-8, parted by commas.");
        } else if (text.isEmpty()) {
            throw error(column + " is empty");
        } else if (text.indexOf('\uFFFD') >= 0) {
            throw error(column + " is not UTF-8");
        }
        return text;
    }

    int number(String column) {
        try {
            return Integer.parseInt(text(column));
        } catch (NumberFormatException e) {
            throw error(column + " \"" + text(column) + "\" is not a whole number");
        }
    }

    /** NaN if the cell holds no number. */
    double decimal(String column) {
        try {
            return optional(column).isEmpty() ? Double.NaN : Double.parseDouble(optional(column));
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** The value of an enumeration from 0 to {@code most}, in which an empty cell is 0. */
    int choice(String column, int most) {
        int value = optional(column).isEmpty() ? 0 : number(column);
        if (value < 0 || value > most) {
            throw error(column + " " + value + " is not from 0 to " + most);
        }
        return value;
    }

    int time(String column) {
        Matcher time = TIME.matcher(text(column));
        if (!time.matches()) {
            throw error(column + " \"" + text(column) + "\" is not a time as HH:MM:SS");
        }
        return 3600 * Integer.parseInt(time.group(1))
                + 60 * Integer.parseInt(time.group(2))
                + (time.group(3) == null ? 0 : Integer.parseInt(time.group(3)));
    }

    LocalDate date(String column) {
        try {
            return LocalDate.parse(text(column), DateTimeFormatter.BASIC_ISO_DATE);
        } catch (DateTimeParseException e) {
            throw error(column + " \"" + text(column) + "\" is not a date as YYYYMMDD");
        }
    }

    InputException error(String cause) {
        return new InputException(new Diagnostic(name, row, 0, cause, MEND, ""));
    }

    /** Stops a table that outgrows the size its archive states, and a row that would fill the memory. */
    private final class Counted extends FilterInputStream {
        private long room;

        Counted(InputStream in, long size) {
            super(in);
            room = size;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            room -= Math.max(read, 0);
            rowBytes += Math.max(read, 0);
            if (room < 0) {
                throw error("the table expands past the size that its archive states");
            } else if (rowBytes > MAX_ROW_BYTES) {
                throw error("the row is longer than 1 MB; a quote may not be closed");
            }
            return read;
        }
    }
}
