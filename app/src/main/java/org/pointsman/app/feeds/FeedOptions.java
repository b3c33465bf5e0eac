package org.pointsman.app.feeds;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.sheets.CellText;
import org.pointsman.common.sheets.CellTime;
import org.pointsman.common.time.Times;
import org.pointsman.feeds.gtfs.ServiceClock;
import org.pointsman.feeds.gtfs.ServiceDay;
import org.pointsman.station.model.Timetable;
import picocli.CommandLine.Option;

/** The options that tie a timetable's trains to the trips of a GTFS feed. */
public final class FeedOptions {
    @Option(
            names = {"--feed", "--gtfs"},
            paramLabel = "FEED",
            description =
                    "The static feed. Without it, a trip's id must be its train's, and only updates for --stop count.")
    @Nullable
    Path feed;

    @Option(
            names = "--stop",
            required = true,
            paramLabel = "ID",
            description = "The station's stop_id, or those of its platforms with commas between.")
    String stop = "";

    @Option(names = "--date", paramLabel = "D", description = "The service day. Default: the timetable's.")
    @Nullable
    String date;

    @Option(
            names = "--now",
            paramLabel = "TIME",
            description = "The present time. Default: that of the snapshot or the plan.")
    @Nullable
    String now;

    /** @param otherwise gives the date if neither the options nor the timetable do */
    ServiceDay day(Timetable timetable, Function<ZoneId, LocalDate> otherwise, Warnings warnings) {
        if (feed == null && timetable.timeZone() == null) {
            throw new InputException(
                    "", "the timetable has no timeZone", "Give --feed, or import the timetable again.");
        }
        ZoneId zone = feed == null ? ZoneId.of(timetable.timeZone()) : ServiceClock.zone(feed);
        String given = date == null ? timetable.date() : date;
        LocalDate day = given == null ? otherwise.apply(zone) : date(given);
        if (given == null) {
            warnings.warn(Diagnostic.of(
                    "",
                    "the timetable does not record its date, so it is taken to be of " + day,
                    "Give --date, or import the timetable again."));
        } else if (timetable.date() != null && !day.toString().equals(timetable.date())) {
            warnings.warn(Diagnostic.of(
                    "",
                    "the timetable is of " + timetable.date() + ", not of " + day,
                    "Import that day's timetable, since its trains may differ."));
        }
        return feed == null
                ? ServiceDay.ofTimetable(timetable, List.of(stop.split(",", -1)), day, zone)
                : ServiceDay.read(feed, stop, day, warnings);
    }

    public static LocalDate date(String text) {
        try {
            return LocalDate.parse(
                    text.replaceFirst("^(\\d{4})-(\\d\\d)-(\\d\\d)$", "$1$2$3"), DateTimeFormatter.BASIC_ISO_DATE);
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
