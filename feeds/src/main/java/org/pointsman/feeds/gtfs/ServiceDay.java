package org.pointsman.feeds.gtfs;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.sheets.CellTime;
import org.pointsman.common.time.Times;

/** The calls of a feed's trains at one station on one service day, whose times may run past 24:00. */
public final class ServiceDay {
    static final int MAX_CALLS = 20_000;

    /** A station that trains come from or go to, with the numbers of those that do. */
    public record Neighbour(FeedStop stop, int arriving, int leaving) {}

    private final FeedStops stops;
    private final LocalDate date;
    private final List<StationCall> visits;

    private ServiceDay(FeedStops stops, LocalDate date, List<StationCall> visits) {
        this.stops = stops;
        this.date = date;
        this.visits = visits;
    }

    /** The stop is a station's id, or those of its platforms with commas between. */
    public static ServiceDay read(Path file, String stop, LocalDate date, Warnings warnings) {
        Feed feed = new Feed(file);
        FeedStops stops = new FeedStops(feed, stop, warnings);
        ServiceCalendar services = new ServiceCalendar(feed, date);
        List<StationCall> visits = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (Trip trip : Trips.calling(feed, stops, services, warnings)) {
            addVisits(trip, stops, ids, visits);
        }
        if (visits.isEmpty()) {
            throw new InputException(feed.name(), "no train calls at \"" + stop + "\" on " + date, services.span());
        } else if (visits.size() > MAX_CALLS) {
            throw new InputException(
                    feed.name(), "more than " + MAX_CALLS + " trains call on the day", "Check the feed.");
        }
        visits.sort(Comparator.comparingInt(StationCall::time).thenComparing(StationCall::id));
        return new ServiceDay(stops, date, List.copyOf(visits));
    }

    private static void addVisits(Trip trip, FeedStops stops, Set<String> ids, List<StationCall> visits) {
        int first = 0;
        while (first < trip.times().size()) {
            int end = first;
            while (end < trip.times().size()
                    && stops.isHere(trip.times().get(end).stop().id())) {
                end++;
            }
            if (end > first && end - first < trip.times().size()) {
                String id = trip.name();
                for (int call = 2; !ids.add(id); call++) {
                    id = trip.name() + "#" + call;
                }
                visits.add(new StationCall(id, trip, first, end - 1));
            }
            first = end + 1;
        }
    }

    /** Only the trains that call from one time until before another. */
    public ServiceDay between(long from, long until) {
        List<StationCall> within = visits.stream()
                .filter(visit -> visit.time() >= from && visit.time() < until)
                .toList();
        if (within.isEmpty()) {
            throw new InputException(
                    "",
                    "no train calls between these times",
                    "The day's trains run from " + Times.clock(visits.get(0).time()) + " to "
                            + Times.clock(visits.get(visits.size() - 1).time()) + ".");
        }
        return new ServiceDay(stops, date, within);
    }

    /** The stations just before and after this one on any trip, by id. */
    public List<Neighbour> neighbours() {
        Map<String, int[]> counts = new TreeMap<>();
        for (StationCall visit : visits) {
            FeedStop previous = visit.previous();
            FeedStop next = visit.next();
            if (previous != null) {
                counts.computeIfAbsent(previous.parent(), id -> new int[2])[0]++;
            }
            if (next != null) {
                counts.computeIfAbsent(next.parent(), id -> new int[2])[1]++;
            }
        }
        return counts.entrySet().stream()
                .map(count -> new Neighbour(stops.get(count.getKey()), count.getValue()[0], count.getValue()[1]))
                .toList();
    }

    List<StationCall> visits() {
        return visits;
    }

    LocalDate date() {
        return date;
    }

    /** The epoch second of 0:00, which GTFS puts twelve hours before noon so that a change of the clocks does no harm. */
    long midnight(ZoneId zone) {
        return date.atTime(LocalTime.NOON).atZone(zone).toEpochSecond() - CellTime.DAY / 2;
    }

    /** All agencies of a feed share one. */
    static ZoneId zone(Path file) {
        List<ZoneId> zones = new ArrayList<>();
        new Feed(file).read("agency.txt", row -> {
            try {
                zones.add(ZoneId.of(row.text("agency_timezone")));
            } catch (DateTimeException e) {
                throw row.error("unknown time zone \"" + row.text("agency_timezone") + "\"");
            }
        });
        if (zones.isEmpty()) {
            throw new InputException(file.toString(), "agency.txt names no time zone", "Check the feed.");
        }
        return zones.get(0);
    }
}
