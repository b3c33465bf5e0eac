package org.pointsman.feeds.gtfs;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pointsman.common.input.InputException;
import org.pointsman.common.sheets.CellTime;

/** The clock of a service day. Its 0:00 is twelve hours before noon, so that a change of the clocks does no harm. */
public record ServiceClock(LocalDate date, ZoneId zone) {
    /** The time zone of a feed, which all its agencies share. */
    public static ZoneId zone(Path feed) {
        return zone(new Feed(feed))
                .orElseThrow(
                        () -> new InputException(feed.toString(), "agency.txt names no time zone", "Check the feed."));
    }

    static Optional<ZoneId> zone(Feed feed) {
        List<ZoneId> zones = new ArrayList<>();
        feed.readIfThere("agency.txt", row -> {
            try {
                if (zones.isEmpty() && !row.optional("agency_timezone").isEmpty()) {
                    zones.add(ZoneId.of(row.text("agency_timezone")));
                }
            } catch (DateTimeException e) {
                throw row.error("unknown time zone \"" + row.text("agency_timezone") + "\"");
            }
        });
        return zones.stream().findFirst();
    }

    public long epochSecond(long time) {
        return date.atTime(LocalTime.NOON).atZone(zone).toEpochSecond() - CellTime.DAY / 2 + time;
    }

    public long time(long epochSecond) {
        return epochSecond - epochSecond(0);
    }

    /** Where on this clock another service day begins. */
    public long offset(LocalDate other) {
        return time(new ServiceClock(other, zone).epochSecond(0));
    }
}
