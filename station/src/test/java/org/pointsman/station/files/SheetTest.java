package org.pointsman.station.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.sheets.SheetOptions;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;
import org.pointsman.station.testing.Halt;

class SheetTest {
    private static final String CLEAN =
            """
            id,type,entry,exit,entryTime,departure,minDwell,platforms,stays
            007,stop,W+,E-,8:05,20:05,90,1|2,
            Z\u00fcge,destination,W+,,8:30,,,2,true
            """;

    private final List<Diagnostic> warnings = new ArrayList<>();

    private static Timetable expected() {
        return Halt.scenario(
                        "'id': '007', 'type': 'stop', 'entry': 'W+', 'exit': 'E-', 'entryTime': '8:05', 'departure': '20:05', 'minDwell': 90",
                        "'id': 'Z\u00fcge', 'type': 'destination', 'entry': 'W+', 'entryTime': '8:30', 'platforms': ['2'], 'stays': true")
                .timetable();
    }

    private Timetable read(byte[] bytes) {
        return TimetableFiles.read("t", bytes, Halt.station(), warnings::add);
    }

    private Timetable read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    static Stream<String> forms() {
        return Stream.of(
                CLEAN,
                CLEAN.replace(',', '\t'),
                "sep=;\r\n" + CLEAN.replace(',', ';').replace("\n", ";;\r\n;;;\r\n"),
                "Platform plan, Monday\n\n" + CLEAN.replace(",", " , ").replace("entryTime", "ENTRY TIME"),
                CLEAN.replace("8:05,20:05", "08.05,8:05 PM").replace("true", "Yes"),
                CLEAN.replace("1|2", "1.0|2.0").replace("8:05", "\uff18\uff1a05"),
                CLEAN.replace("8:05,20:05", "29100,72300").replace("8:30", "30600"),
                CLEAN.replace("90,1|2,", "1.5 min, \"1, 2\",-").replace("007", "=\"007\""),
                CLEAN.replace(",8:", ",2025-03-01 08:").replace("20:05", "2025-03-01T20:05:00"));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormGivesTheCleanTimetable(String text) {
        assertThat(read(text)).isEqualTo(expected());
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-32", "windows-1252"})
    void soDoesEveryEncoding(String charset) {
        assertThat(read(CLEAN.getBytes(Charset.forName(charset)))).isEqualTo(expected());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            textBlock =
                    """
            8:30     ~ 8.5            ~ t:3: row 3, column E (entryTime): "8.5" is not a time
            8:30     ~ 830            ~ row 3, column E (entryTime): "830" could be seconds or a clock time
            8:30     ~ 0830           ~ Write it with a colon: 08:30
            8:30     ~ 01/02/2025 8:30 ~ is not a time
            8:30     ~ #REF!          ~ the cell's formula gives #REF!
            ,90,     ~ ,1:30,         ~ row 2, column G (minDwell): "1:30" is not a duration
            1|2,     ~ 1,2,x          ~ row 2, column J: "x" stands beyond the last column
            E-       ~ X-             ~ row 2, column D (exit): unknown portal "X-"
            minDwell ~ minDwel        ~ row 1, column G: unknown column "minDwel"
            minDwell ~ minDwell (min) ~ Give a unit in the cells
            stays    ~ Type           ~ there are two columns
            007      ~ "007           ~ row 2: a quote is not closed
            """)
    void whatIsWrongOrAmbiguousIsRefusedByRowAndColumn(String good, String bad, String message) {
        assertThatThrownBy(() -> read(CLEAN.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "23:50 0:05 0:20, 23:50 24:05 24:20, run on past midnight",
        "23:58 0:03 23:59 0:05, 23:58 24:03 23:59 24:05, run on past midnight",
        "22:00 0:30 6:00, 22:00 24:30 30:00, run on past midnight",
        "5:00 14:00 23:50 0:20 4:50 14:10 23:55, 05:00 14:00 23:50 24:20 04:50 14:10 23:55, run on past midnight",
        "5:00 14:00 23:50 5:10 14:10, 05:00 14:00 23:50 05:10 14:10, long before the row above",
        "24:05 23:50 0:10, 24:05 23:50 00:10, long before the row above",
        "12:50 1:05, 12:50 01:05, long before the row above",
        "0:05 23:50, 00:05 23:50, the morning before"
    })
    void rowsRunOnPastMidnightAndSayWhatWasAssumed(String written, String meant, String warning) {
        StringBuilder text = new StringBuilder("id,type,entry,exit,entryTime\n");
        for (String time : written.split(" ", -1)) {
            text.append(text.length()).append(",transit,W+,E-,").append(time).append('\n');
        }

        assertThat(read(text.toString()).trains().stream()
                        .map(train -> Times.clock(train.earliest()).substring(0, 5)))
                .containsExactly(meant.split(" ", -1));
        assertThat(warnings).anyMatch(doubt -> doubt.cause().contains(warning));
    }

    @Test
    void aTrainAndATurnroundCrossMidnight() {
        Timetable timetable = read(
                """
                id,type,entry,exit,entryTime,departure,formedBy
                C,origin,,W-,,0:10,B
                A,stop,W+,E-,23:58,0:03,
                B,destination,W+,,23:59,,
                """);

        assertThat(timetable.trains()).extracting(Train::departure).containsExactly(87_000, 86_580, null);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aWorkbookIsReadAsItIsShown() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Nothing here");
            Worksheet sheet = book.newWorksheet("Trains");
            sheet.value(0, 0, "Monday");
            List<String> lines = CLEAN.lines().toList();
            for (int row = 0; row < lines.size(); row++) {
                String[] cells = lines.get(row).split(",", -1);
                for (int column = 0; column < cells.length; column++) {
                    sheet.value(row + 2, column, cells[column]);
                }
            }
            number(sheet, 3, 0, 7, "000");
            number(sheet, 3, 4, 29_100 / 86_400.0, "h:mm");
            number(sheet, 3, 5, 72_300 / 86_400.0, "[$-409]h:mm AM/PM");
            number(sheet, 3, 6, 90 / 86_400.0, "mm:ss");
            number(sheet, 4, 4, 8.3, "0.00");
            sheet.value(4, 7, 2);
            sheet.value(4, 8, true);
        }

        assertThat(read(bytes.toByteArray())).isEqualTo(expected());
    }

    private static void number(Worksheet sheet, int row, int column, double value, String format) {
        sheet.value(row, column, value);
        sheet.style(row, column).format(format).set();
    }

    @Test
    void aWorkbookThatExpandsTooFarOrIsCutOffIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            zip.write(new byte[33 << 20]);
        }

        assertThatThrownBy(() -> read(bytes.toByteArray())).hasMessageContaining("expands to more than 32 MB");
        assertThatThrownBy(() -> read(Arrays.copyOf(bytes.toByteArray(), 99)))
                .hasMessageContaining("not a readable xlsx");
    }

    @Test
    void aSurveyKeepsTheSoundTrainsAndDoesNotBlameOneForAnother() {
        String text =
                "id,type,entry,exit,entryTime,departure,formedBy\nA,destination,W+,,soon,,\nB,origin,,W-,,9:00,A\nC,transit,W+,E-,9:00\n";

        TimetableFiles.Survey survey = TimetableFiles.survey(
                "t", text.getBytes(StandardCharsets.UTF_8), SheetOptions.DEFAULT, Halt.station(), warnings::add);

        assertThat(survey.sound().trains()).extracting(Train::id).containsExactly("C");
        assertThat(survey.faults()).extracting(Diagnostic::line).containsExactly(2);
    }
}
