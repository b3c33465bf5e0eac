package org.pointsman.common.sheets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.HeapGuard;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Spelling;
import org.pointsman.common.input.Warnings;

/** Reads a file as tables: finds each header, checks it, and leaves out the rows that are not data. */
public final class Sheets {
    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)(grand |sub-? ?)?(totals?|totale|totali|totaux|sum|summe|somme|somma|gesamt(summe)?|insgesamt|zwischensumme|anzahl|count)(:.*|\\h.*)?");

    private final String name;
    private final Columns known;
    private final SheetOptions options;
    private final Warnings warnings;
    private final List<String> chosen;

    private Sheets(String name, Columns columns, SheetOptions options, Warnings warnings) {
        this.name = name;
        this.known = columns.choose(options.columns());
        this.options = options;
        this.warnings = warnings;
        chosen = options.columns().keySet().stream().map(columns::resolve).toList();
    }

    /** Reads a workbook or text, whichever the bytes are. There is a table for each sheet that is read. */
    public static List<Sheet> read(
            String name, byte[] bytes, Columns columns, SheetOptions options, Warnings warnings) {
        if (!Sheet.isWorkbook(bytes)) {
            return List.of(read(Source.decode(name, bytes, options.encoding(), warnings), columns, options, warnings));
        }
        Sheets reader = new Sheets(name, columns, options, warnings);
        return HeapGuard.reading(name, () -> reader.tables(Workbook.open(name, bytes)));
    }

    /** Reads text whose cells are separated by commas, semicolons, tabs or bars. */
    public static Sheet read(Source source, Columns columns, SheetOptions options, Warnings warnings) {
        Sheets reader = new Sheets(source.name(), columns, options, warnings);
        return reader.checked(DelimitedText.read(source, reader.known));
    }

    private List<Sheet> tables(Workbook book) {
        List<Workbook.Tab> tabs = selected(book.tabs());
        List<Sheet> tables = new ArrayList<>();
        List<String> titles = new ArrayList<>();
        Set<String> keys = new HashSet<>();
        for (Workbook.Tab tab : tabs) {
            Worksheet cells = book.read(tab);
            Source source = new Source(tabs.size() > 1 ? name + "[" + tab.name() + "]" : name, "");
            Header header = Header.find(cells.rows(), known);
            if (header == null) {
                if (!options.sheets().isEmpty()) {
                    throw noHeader(source.name(), known);
                } else if (tabs.size() > 1 && !cells.rows().isEmpty()) {
                    note(
                            "the sheet \"" + tab.name() + "\" is ignored: it has no header",
                            "Name its columns, if it is to be read.");
                }
                continue;
            }
            Sheet table = cells.table(source, header, warnings);
            Set<String> own = keys(table);
            // Sheets that repeat their rows' keys are variants, such as Monday and Tuesday, and not parts of one table.
            if (options.sheets().isEmpty()
                    && !tables.isEmpty()
                    && (own.isEmpty() || !Collections.disjoint(keys, own))) {
                note(
                        "the sheet \"" + tab.name() + "\" is ignored: "
                                + (own.isEmpty() ? "it names no " : "it repeats an earlier sheet's ")
                                + known.names().get(0),
                        "Choose the sheets with --sheet.");
            } else {
                keys.addAll(own);
                titles.add(tab.name());
                cells.warnOfWhatIsHidden(table, warnings);
                tables.add(checked(table));
            }
        }
        if (tables.isEmpty()) {
            throw noHeader(name, known);
        } else if (tables.size() > 1 && options.sheets().isEmpty()) {
            note("the sheets " + String.join(", ", titles) + " are read together", "Choose others with --sheet.");
        }
        return tables;
    }

    private List<Workbook.Tab> selected(List<Workbook.Tab> tabs) {
        if (options.sheets().isEmpty()) {
            return tabs.stream().filter(tab -> !tab.hidden()).toList();
        }
        List<String> titles = tabs.stream().map(Workbook.Tab::name).toList();
        return options.sheets().stream()
                .distinct()
                .map(title -> tabs.stream()
                        .filter(tab -> tab.name().equalsIgnoreCase(title))
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                name, "there is no sheet \"" + title + "\"", Spelling.suggest(title, titles))))
                .toList();
    }

    private Set<String> keys(Sheet table) {
        int key = table.column(known.names().get(0));
        return table.rows().stream()
                .filter(row -> !isTotal(row))
                .map(row -> row.cell(key))
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.toSet());
    }

    private Sheet checked(Sheet sheet) {
        checkHeader(sheet);
        List<Row> rows = new ArrayList<>();
        for (Row row : sheet.rows()) {
            if (isTotal(row)) {
                warnings.warn(sheet.source()
                        .at(row.line(), 0, "row " + row.number() + " holds totals, so it is skipped", ""));
            } else {
                rows.add(row);
            }
        }
        Sheet data = new Sheet(sheet.source(), sheet.header(), rows);
        warnOfUnnamedColumn(data);
        return data;
    }

    /** A word such as "Total", and nothing but figures beside it. */
    private static boolean isTotal(Row row) {
        boolean labelled = false;
        for (String cell : row.cells()) {
            if (cell.isEmpty()
                    || Character.isDigit(cell.charAt(0))
                    || CellText.isPlaceholder(cell)
                    || CellText.isError(cell)) {
                continue;
            } else if (!TOTAL.matcher(cell).matches()) {
                return false;
            }
            labelled = true;
        }
        return labelled;
    }

    private void checkHeader(Sheet sheet) {
        List<Diagnostic> faults = new ArrayList<>();
        Row top = sheet.header().row();
        options.columns().forEach((column, header) -> {
            Columns.Meaning meaning = known.meaning(header);
            if (meaning != null && sheet.column(meaning.name()) < 0) {
                faults.add(sheet.source()
                        .at(
                                top.line(),
                                0,
                                "there is no header \"" + header + "\" for " + column,
                                Spelling.suggest(header, top.cells())));
            }
        });
        for (int column = 0; column < top.cells().size(); column++) {
            String label = top.cell(column);
            if (label.isEmpty() || sheet.header().columns().containsValue(column)) {
                continue;
            }
            String stem = label.replaceFirst("(?s)[(\\[].*", "");
            Columns.Meaning meaning = known.meaning(label);
            // In a sheet with headers of the user's own, a near miss of a column's name is probably no misspelling.
            Optional<String> meant = Spelling.nearMiss(stem, known.names())
                    .filter(near ->
                            !chosen.contains(near) && (sheet.header().ownWords().isEmpty() || !stem.equals(label)));
            if (meaning != null && meaning.equals(known.meaning(top.cell(sheet.column(meaning.name()))))) {
                faults.add(sheet.at(
                        top,
                        column,
                        "there are two columns \"" + meaning.name() + "\"",
                        "Remove one, or choose with --columns " + meaning.name() + "=HEADER."));
            } else if (meaning == null && meant.isPresent()) {
                String unit = stem.equals(label) ? "" : " Give a unit in the cells, as in \"2 min\".";
                faults.add(sheet.at(
                        top, column, "unknown column \"" + label + "\"", Spelling.suggest(stem, known.names()) + unit));
            } else {
                warnings.warn(sheet.at(top, column, "unknown column \"" + label + "\" is ignored", choices(known)));
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
    }

    private void warnOfUnnamedColumn(Sheet sheet) {
        Row top = sheet.header().row();
        for (Row row : sheet.rows()) {
            for (int column = 0;
                    column < Math.min(top.cells().size(), row.cells().size());
                    column++) {
                if (top.cell(column).isEmpty() && !row.cell(column).isEmpty()) {
                    warnings.warn(
                            sheet.at(row, column, "a column without a name is ignored", "Name it in the header."));
                    return;
                }
            }
        }
    }

    private void note(String cause, String remedy) {
        warnings.warn(Diagnostic.of(name, cause, remedy));
    }

    static InputException noHeader(String name, Columns known) {
        return new InputException(
                name,
                "there is no header: neither the first row nor one near it names the columns",
                "Put a header above the rows. " + choices(known));
    }

    private static String choices(Columns known) {
        return "The columns are: " + String.join(", ", known.names()) + ". --columns COLUMN=HEADER names your own.";
    }
}
