package org.pointsman.common.sheets;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;

/** The cells of one sheet of a workbook, each as the text that it shows. */
final class Worksheet {
    private static final int MAX_COLUMNS = 16_384;

    private record Cell(int row, int column) {
        /** From a reference such as {@code H2}. */
        static Cell of(String reference) {
            int at = 0;
            int column = 0;
            while (at < reference.length() && Character.isLetter(reference.charAt(at)) && column <= MAX_COLUMNS) {
                column = 26 * column + Character.toUpperCase(reference.charAt(at++)) - 'A' + 1;
            }
            return new Cell(Integer.parseInt(reference.substring(at)), column - 1);
        }
    }

    private record Merge(Cell first, Cell last) {}

    private final Workbook book;
    private final NavigableMap<Integer, Row> rows = new TreeMap<>();
    private final List<Merge> merges = new ArrayList<>();
    private final Set<Integer> hiddenRows = new HashSet<>();

    /** For each column, its first cell whose format hides a part of its value, with a sentence on that. */
    private final Map<Integer, Map.Entry<Integer, String>> rounded = new TreeMap<>();

    Worksheet(Workbook book, XmlPart xml) throws XMLStreamException {
        this.book = book;
        int number = 0;
        for (String element = xml.next(""); element != null; element = xml.next("")) {
            if (element.equals("row")) {
                number = xml.attribute("r").isEmpty() ? number + 1 : Integer.parseInt(xml.attribute("r"));
                readRow(xml, number);
            } else if (element.equals("mergeCell")) {
                String[] corners = xml.attribute("ref").split(":", -1);
                merges.add(new Merge(Cell.of(corners[0]), Cell.of(corners[corners.length - 1])));
            }
        }
    }

    List<Row> rows() {
        return List.copyOf(rows.values());
    }

    /** The rows under a header. A merged cell counts for every row and named column that it covers. */
    Sheet table(Source source, Header header, Warnings warnings) {
        for (Merge merge : merges) {
            Row anchor = rows.get(merge.first().row());
            if (anchor == null
                    || anchor.number() <= header.row().number()
                    || merge.last().row() < anchor.number()) {
                continue;
            }
            String text = anchor.cell(merge.first().column());
            List<Integer> covered = header.columns().values().stream()
                    .filter(column -> column >= merge.first().column()
                            && column <= merge.last().column())
                    .toList();
            if (covered.size() > 1
                    && !text.isEmpty()
                    && anchor.cells().stream().filter(cell -> !cell.isEmpty()).count() == 1) {
                rows.remove(anchor.number());
                warnings.warn(
                        source.at(anchor.line(), 0, "row " + anchor.number() + " is a heading, so it is skipped", ""));
                continue;
            }
            for (Row row : List.copyOf(
                    rows.subMap(anchor.number(), true, merge.last().row(), true).values())) {
                book.count(1);
                List<String> cells = new ArrayList<>(row.cells());
                covered.forEach(column -> set(cells, column, text));
                put(row.number(), cells);
            }
        }
        return Sheet.under(source, header, rows());
    }

    /** Warns where what is read differs from what the user sees. */
    void warnOfWhatIsHidden(Sheet table, Warnings warnings) {
        List<Row> hidden = table.rows().stream()
                .filter(row -> hiddenRows.contains(row.number()))
                .toList();
        if (!hidden.isEmpty()) {
            warnings.warn(table.source()
                    .at(
                            hidden.get(0).line(),
                            0,
                            "hidden rows are read too: " + hidden.size() + ", from row "
                                    + hidden.get(0).number(),
                            "Delete those that are not to count."));
        }
        rounded.forEach((column, first) -> {
            Row row = rows.get(first.getKey());
            if (row != null && table.header().columns().containsValue(column)) {
                warnings.warn(table.at(
                        row, column, first.getValue(), "Give the column a format that shows its whole values."));
            }
        });
    }

    private void readRow(XmlPart xml, int number) throws XMLStreamException {
        if (xml.isSet("hidden")) {
            hiddenRows.add(number);
        }
        List<String> cells = new ArrayList<>();
        int column = -1;
        for (String element = xml.next("row"); element != null; element = xml.next("row")) {
            if (element.equals("c")) {
                column = xml.attribute("r").isEmpty()
                        ? column + 1
                        : Cell.of(xml.attribute("r")).column();
                set(cells, column, readCell(xml, new Cell(number, column)));
            }
        }
        put(number, cells);
    }

    private void set(List<String> cells, int column, String text) {
        if (column >= cells.size() && !text.isEmpty()) {
            book.count(column + 1 - cells.size());
            cells.addAll(Collections.nCopies(column + 1 - cells.size(), ""));
        }
        if (column < cells.size()) {
            cells.set(column, text);
        }
    }

    private void put(int number, List<String> cells) {
        rows.compute(number, (key, old) -> Row.of(number, number, cells));
    }

    private String readCell(XmlPart xml, Cell cell) throws XMLStreamException {
        String type = xml.attribute("t");
        CellFormat format = book.format(xml.attribute("s").isEmpty() ? 0 : Integer.parseInt(xml.attribute("s")));
        String value = null;
        boolean formula = false;
        for (String element = xml.next("c"); element != null; element = xml.next("c")) {
            formula |= element.equals("f");
            value = element.equals("v") ? xml.text() : element.equals("is") ? xml.richText(element) : value;
        }
        boolean isText = type.equals("str") || type.equals("inlineStr");
        if (value == null || (value.isBlank() && !isText)) {
            return formula ? CellText.NOT_CALCULATED : "";
        }
        return switch (type) {
            case "s" -> format.text(book.sharedString(Integer.parseInt(value.strip())));
            case "str", "inlineStr" -> format.text(value);
            case "b" ->
                String.valueOf(value.strip().equals("1") || value.strip().equalsIgnoreCase("true"));
            case "e" -> CellText.isError(value) ? value : "#VALUE!";
            case "d" -> number(serial(value.strip()), format.isTime() ? format : CellFormat.of("h:mm:ss"), cell);
            default -> number(Double.parseDouble(value), format, cell);
        };
    }

    private String number(double value, CellFormat format, Cell cell) {
        return format.number(
                value, book.epoch(), note -> rounded.putIfAbsent(cell.column(), Map.entry(cell.row(), note)));
    }

    /** An ISO 8601 date, time or duration in days. A time zone is no part of what a cell shows. */
    private double serial(String iso) {
        if (iso.startsWith("P")) {
            return Duration.parse(iso).toMillis() / 1000.0 / CellTime.DAY;
        }
        boolean dated = iso.matches("\\d{4}-.*");
        String clock = iso.replaceFirst("^(\\d{4}-\\d\\d-\\d\\d)?T?", "").replaceFirst("(Z|[-+]\\d\\d:?\\d\\d)$", "");
        LocalDate date = dated ? LocalDate.parse(iso.substring(0, 10)) : book.epoch();
        long days = ChronoUnit.DAYS.between(book.epoch(), date);
        return days + (clock.isEmpty() ? 0 : LocalTime.parse(clock).toNanoOfDay() / 1e9 / CellTime.DAY);
    }
}
