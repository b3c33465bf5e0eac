package org.pointsman.app.feeds;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.sheets.CellText;
import org.pointsman.common.sheets.CellTime;
import org.pointsman.common.time.Times;
import org.pointsman.station.files.StationReader;
import org.pointsman.station.model.Station;
import picocli.CommandLine.Option;

/** The options that tie a GTFS feed to a station. */
final class FeedOptions {
    @Option(
            names = "--stop",
            required = true,
            paramLabel = "ID",
            description = "The station's stop_id, or those of its platforms with commas between.")
    String stop = "";

    @Option(names = "--station", required = true, paramLabel = "FILE", description = "The station file.")
    Path station = Path.of("");

    Station station(Warnings warnings) {
        return StationReader.read(Source.read(station, warnings), warnings);
    }

    static LocalDate date(String text) {
        try {
            return LocalDate.parse(
                    text, text.contains("-") ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.BASIC_ISO_DATE);
        } catch (DateTimeParseException e) {
            throw new InputException(
                    "", "--date: \"" + text + "\" is not a date", "Write it as 2025-03-31 or 20250331.");
        }
    }

    static int time(String option, String text) {
        CellTime time = CellTime.parse(text);
        if (time == null || time.form() != CellTime.Form.CLOCK || time.seconds() > Times.MAX) {
            throw new InputException(
                    "", option + ": \"" + text + "\" is not a time", "Write it as 8:05, or 24:05 after midnight.");
        }
        return (int) time.seconds();
    }

    static int duration(String option, String text) {
        Long seconds = CellText.seconds(text);
        if (seconds == null || seconds > CellTime.DAY) {
            throw new InputException(
                    "",
                    option + ": \"" + text + "\" is not a duration of up to a day",
                    "Write seconds, such as 300, or 5min.");
        }
        return seconds.intValue();
    }
}
