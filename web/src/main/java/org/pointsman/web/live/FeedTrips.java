package org.pointsman.web.live;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Warnings;
import org.pointsman.feeds.gtfs.ServiceClock;
import org.pointsman.feeds.gtfs.ServiceDay;
import org.pointsman.feeds.realtime.RealtimeSnapshot;
import org.pointsman.feeds.realtime.TripUpdateWriter;
import org.pointsman.station.model.Timetable;
import org.pointsman.web.desk.Desk;
import org.pointsman.web.desk.DeskState;
import org.pointsman.web.desk.WorkingDay;

/** Ties the desk's trains to the trips of GTFS, both for following a feed and for publishing one. */
public final class FeedTrips {
    private final @Nullable Path staticFeed;
    private final @Nullable ZoneId feedZone;
    private final @Nullable String stop;
    private final @Nullable LocalDate date;
    private final Warnings warnings;
    private @Nullable ServiceDay known;
    private long knownDay;

    /**
     * Each of the three may be left out.
     *
     * @param staticFeed without it, a trip's id is its train's
     * @param stop the station's stop ids, with commas between; default: the station's name
     * @param date default: the timetable's, else that of the first snapshot, else today
     */
    public FeedTrips(@Nullable Path staticFeed, @Nullable String stop, @Nullable LocalDate date, Warnings warnings) {
        this.staticFeed = staticFeed;
        this.feedZone = staticFeed == null ? null : ServiceClock.zone(staticFeed);
        this.stop = stop;
        this.date = date;
        this.warnings = warnings;
    }

    synchronized ServiceDay of(WorkingDay day, @Nullable RealtimeSnapshot snapshot) {
        if (known != null && knownDay == day.id()) {
            return known;
        }
        Timetable timetable = day.scenario().timetable();
        ZoneId zone = feedZone != null
                ? feedZone
                : timetable.timeZone() != null ? ZoneId.of(timetable.timeZone()) : ZoneId.systemDefault();
        LocalDate stated = date != null ? date : timetable.date() != null ? LocalDate.parse(timetable.date()) : null;
        LocalDate when =
                stated != null ? stated : snapshot != null ? snapshot.serviceDay(timetable, zone) : LocalDate.now(zone);
        String name = day.scenario().station().name();
        String stops = stop != null ? stop : name.isBlank() ? "station" : name.replace(',', ' ');
        ServiceDay found = staticFeed == null
                ? ServiceDay.ofTimetable(timetable, List.of(stops.split(",", -1)), when, zone)
                : ServiceDay.read(staticFeed, stops, when, warnings);
        // "Today" is only a stand-in until a snapshot says which day it is.
        if (stated != null || snapshot != null) {
            known = found;
            knownDay = day.id();
        }
        return found;
    }

    /** The desk's plan as trip updates, dated by the desk's clock, or by the start of the day while that is not set. */
    public TripUpdateWriter publish(Desk desk) {
        DeskState state = desk.state();
        ServiceDay day = of(state.day(), null);
        return new TripUpdateWriter(
                day,
                state.situation(),
                state.plan(),
                day.clock().epochSecond(Objects.requireNonNullElse(desk.now(), 0)));
    }
}
