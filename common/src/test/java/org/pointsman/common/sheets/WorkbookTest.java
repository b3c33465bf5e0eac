package org.pointsman.common.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.text.Table;

class WorkbookTest {
    private static final String HEADER =
            "<row><c t='inlineStr'><is><t>id</t></is></c><c t='inlineStr'><is><t>value</t></is></c></row>";
    private static final Columns COLUMNS = Columns.of("id", "value");
    private final List<Diagnostic> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            5 | 0" min" | 5 min
            5 | 0\\ \\m\\i\\n | 5 min
            1.5 | General" min" | 1.5 min
            1.5 | 0.0#" h";-0;"-" | 1.5 h
            0 | 0" min";-0;"-" | -
            123 | "IC "0000 | IC 0123
            805 | 00\\:00 | 08:05
            8.3 | 0.00 | 8.30
            1200 | #,##0_);(#,##0) | 1200
            12000 | 0, | 12
            0.5 | 0% | 50%
            -3 | [Red]0 | -3
            90 | [>=60]0" s";0" min" | 90 s
            2 | [>=60]0" s";0" min" | 2 min
            0.00347222222222 | [m]" min" | 00:05:00
            1.0208333333 | [h]:mm | 24:30
            45717.3368055556 | dd/mm/yyyy\\ hh:mm | 2025-03-01 08:05
            0.3368055556 | [$-F400]h:mm:ss\\ AM/PM | 08:05:00
            """)
    void aNumberMeansWhatItsFormatShows(double value, String format, String shown) {
        assertThat(CellFormat.of(format).number(value, LocalDate.of(1899, 12, 30), note -> assertThat(note)
                        .isNull()))
                .isEqualTo(shown);
    }

    @Test
    void aFormatThatRoundsIsReported() {
        List<String> notes = new ArrayList<>();

        assertThat(CellFormat.of("0").number(4.6, LocalDate.EPOCH, notes::add)).isEqualTo("5");
        assertThat(notes).singleElement().asString().contains("4.6");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            <c t='str'><f>x</f><v/></c> | ``
            <c><f>x</f></c> | #NOT CALCULATED
            <c t='b'><v>1</v></c> | true
            <c t='e'><v>#FIELD!</v></c> | #VALUE!
            <c t='d'><v>2025-03-01T08:05:00Z</v></c> | 2025-03-01 08:05:00
            <c t='d'><v>08:05:30.000</v></c> | 08:05:30
            <c t='n'><v>1.2E2</v></c> | 120
            <c t='inlineStr'><is><r><t>A_x002D_</t></r><r><t>_x005F_x0041_</t></r><rPh><t>no</t></rPh></is></c> | A-_x0041_
            """)
    void readsEveryTypeOfCell(String cell, String text) throws IOException {
        assertThat(read(SheetOptions.DEFAULT, data("<row><c><v>1</v></c>" + cell + "</row>"))
                        .get(0)
                        .rows()
                        .get(0)
                        .cell(1))
                .isEqualTo(text);
    }

    @Test
    void aMergedCellFillsItsRowsAndHeadingsAndTotalsAreSkipped() throws IOException {
        String rows =
                "<row><c t='str'><v>Morning</v></c></row><row><c><v>1</v></c><c><v>7</v></c></row><row><c><v>2</v></c></row><row><c t='str'><v>Total:</v></c><c><v>14</v></c></row>";
        String merges = "<mergeCells><mergeCell ref='A2:B2'/><mergeCell ref='B3:B4'/></mergeCells>";

        assertThat(read(SheetOptions.DEFAULT, data(rows) + merges).get(0).rows())
                .extracting(Row::cells)
                .containsExactly(List.of("1", "7"), List.of("2", "7"));
        assertThat(warnings)
                .extracting(Diagnostic::cause)
                .containsExactly("row 2 is a heading, so it is skipped", "row 5 holds totals, so it is skipped");
    }

    @Test
    void sheetsAreReadTogetherUnlessOneRepeatsAnother() throws IOException {
        String one = data("<row><c><v>1</v></c></row>");
        String two = data("<row><c><v>2</v></c></row>");

        assertThat(read(SheetOptions.DEFAULT, one, two, one))
                .extracting(sheet -> sheet.source().name())
                .containsExactly("t[S0]", "t[S1]");
        assertThat(warnings).anyMatch(warning -> warning.cause().contains("\"S2\" is ignored"));
        assertThat(read(new SheetOptions(Map.of(), null, List.of("s1")), one, two))
                .singleElement()
                .matches(sheet -> sheet.rows().get(0).cell(0).equals("2"));
    }

    @Property(tries = 200, seed = "1")
    void anIdSurvivesCsvAndXlsx(
            @ForAll
                    @Chars({'a', '1', '\'', '"', '=', '-', '+', '@', ';', ',', '\t', '\n', ' ', '_', 'x', '0', '|', '<'
                    })
                    @StringLength(max = 9)
                    String text) {
        String id = text.strip();
        Table table = new Table("id", "value");
        table.add(id, "v");
        for (byte[] bytes : List.of(table.csv().getBytes(StandardCharsets.UTF_8), table.xlsx())) {
            assertThat(Sheets.read("t", bytes, COLUMNS, SheetOptions.DEFAULT, Warnings.ignored())
                            .get(0)
                            .rows()
                            .get(0)
                            .cell(0))
                    .isEqualTo(id);
        }
    }

    @Test
    void theUserNamesHeadersAndTheCodePage() {
        Charset central = SheetOptions.charset("1250");
        byte[] bytes = "Číslo;id;value\nŽilina;x;1\n".getBytes(central);
        Sheet sheet = Sheets.read(
                        "t", bytes, COLUMNS, new SheetOptions(Map.of("id", "číslo"), central, List.of()), warnings::add)
                .get(0);

        assertThat(sheet.rows().get(0).cell(sheet.column("id"))).isEqualTo("Žilina");
    }

    private static String data(String rows) {
        return "<sheetData>" + HEADER + rows + "</sheetData>";
    }

    /** A workbook with none of the optional parts. */
    private List<Sheet> read(SheetOptions options, String... sheets) throws IOException {
        Map<String, String> parts = new HashMap<>();
        StringBuilder index = new StringBuilder();
        StringBuilder related = new StringBuilder();
        for (int at = 0; at < sheets.length; at++) {
            index.append("<sheet name='S%d' r:id='r%d'/>".formatted(at, at));
            related.append("<Relationship Id='r%d' Type='x/worksheet' Target='/xl/s%d.xml'/>".formatted(at, at));
            parts.put("xl/s" + at + ".xml", "<worksheet>" + sheets[at] + "</worksheet>");
        }
        parts.put("xl/workbook.xml", "<workbook xmlns:r='r'><sheets>" + index + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + related + "</Relationships>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return Sheets.read("t", bytes.toByteArray(), COLUMNS, options, warnings::add);
    }
}
