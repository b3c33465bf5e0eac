package org.pointsman.feeds.gtfs;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.HeapGuard;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;

/** A feed's trains at one station on one service day, with those of earlier days that call after its midnight. */
public final class ServiceDay {
    static final int MAX_CALLS = 20_000;

    /** The service days that are read: the day itself and two before it, for trips whose times run up to 72:00. */
    static final int DAYS = 3;

    /** Added to a trip's id for its arrival, where it divides or joins and so becomes two trains. */
    static final String ARRIVAL_SUFFIX = "/in";

    /** A station that trains come from or go to, with the numbers of those that do. */
    public record Neighbour(FeedStop stop, int arriving, int leaving) {}

    /** @param version the {@code feed_version}, or empty */
    private record Tables(FeedStops stops, @Nullable Trips trips, Transfers transfers, String version) {}

    private final Tables tables;
    private final LocalDate date;
    private final @Nullable ZoneId zone;
    private final List<FeedTrain> trains;

    private ServiceDay(Tables tables, LocalDate date, @Nullable ZoneId zone, List<FeedTrain> trains) {
        this.tables = tables;
        this.date = date;
        this.zone = zone;
        this.trains = trains;
    }

    /** The stop is a station's id, or those of its platforms with commas between. */
    public static ServiceDay read(Path file, String stop, LocalDate date, Warnings warnings) {
        return HeapGuard.reading(file.toString(), () -> read(new Feed(file), stop, date, warnings));
    }

    private static ServiceDay read(Feed feed, String stop, LocalDate date, Warnings warnings) {
        FeedStops stops = new FeedStops(feed, stop, warnings);
        List<LocalDate> dates =
                IntStream.range(0, DAYS).mapToObj(date::minusDays).toList();
        ServiceCalendar services = new ServiceCalendar(feed, dates);
        Trips trips = new Trips(feed, stops, services, date, warnings);
        ZoneId zone = ServiceClock.zone(feed).orElse(null);
        ServiceClock clock = new ServiceClock(date, zone == null ? ZoneOffset.UTC : zone);
        List<StationCall> calls = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        List<Trip> runs = trips.runs();
        for (LocalDate day : dates) {
            int offset = (int) clock.offset(day);
            for (Trip trip : runs) {
                if (services.runs(trip.info().service(), day) && trip.end() + offset >= 0) {
                    calls.addAll(
                            calls(offset == 0 ? trip : trip.on(trip.label() + "@" + day, day, offset), stops, ids));
                }
            }
        }
        calls.removeIf(call -> (call.leaves() ? call.departure() : call.arrival()) < 0);
        if (calls.stream().noneMatch(call -> call.trip().date().equals(date))) {
            throw new InputException(feed.name(), "no train calls at \"" + stop + "\" on " + date, services.span());
        } else if (calls.size() > MAX_CALLS) {
            throw new InputException(
                    feed.name(), "more than " + MAX_CALLS + " trains call on the day", "Check the feed.");
        }
        calls.sort(Comparator.comparingInt(StationCall::time).thenComparing(StationCall::id));
        Transfers transfers = new Transfers(
                feed, stops, calls.stream().map(call -> call.trip().info().id()).collect(Collectors.toSet()));
        return new ServiceDay(
                new Tables(stops, trips, transfers, readVersion(feed, date, warnings)),
                date,
                zone,
                TrainFormation.of(calls, transfers, trips.blocks()));
    }

    /**
     * Stands in for a feed that is not at hand. Each train is a trip of its own id that calls at one of the stops, and
     * nothing is known of its other stops.
     */
    public static ServiceDay ofTimetable(Timetable timetable, List<String> stopIds, LocalDate date, ZoneId zone) {
        FeedStops stops = new FeedStops(stopIds);
        List<FeedTrain> trains = new ArrayList<>();
        for (Train train : timetable.trains()) {
            int arrival = requireNonNullElse(train.arrival(), train.earliest());
            int departure = requireNonNullElse(train.departure(), arrival);
            Trip.StopTime elsewhere = Trip.StopTime.of(-1, FeedStop.named(""), arrival, departure);
            List<Trip.StopTime> times = new ArrayList<>(train.entry() == null ? List.of() : List.of(elsewhere));
            int here = times.size();
            times.add(Trip.StopTime.of(-1, stops.get(stopIds.get(0)), arrival, departure));
            times.addAll(train.exit() == null ? List.of() : List.of(elsewhere));
            Matcher id = Pattern.compile("(?s)(.*?)(?:@(\\d{4}-\\d\\d-\\d\\d))?(?:" + ARRIVAL_SUFFIX + ")?")
                    .matcher(train.id());
            boolean earlier = id.matches() && date.minusDays(1).toString().equals(id.group(2));
            Trip trip = new Trip(
                    TripInfo.named(id.group(1), "", requireNonNullElse(train.name(), "")),
                    train.id(),
                    earlier ? date.minusDays(1) : date,
                    Trip.UNTIMED,
                    0,
                    times);
            trains.add(FeedTrain.of(new StationCall(train.id(), trip, here, here)));
        }
        return new ServiceDay(new Tables(stops, null, new Transfers(), ""), date, zone, trains);
    }

    private static String readVersion(Feed feed, LocalDate date, Warnings warnings) {
        StringBuilder version = new StringBuilder();
        String day = date.format(DateTimeFormatter.BASIC_ISO_DATE);
        feed.readIfThere("feed_info.txt", row -> {
            version.append(row.optional("feed_version"));
            String last = row.optional("feed_end_date");
            if (day.compareTo(row.optional("feed_start_date")) < 0 || (!last.isEmpty() && day.compareTo(last) > 0)) {
                warnings.warn(Diagnostic.of(
                        feed.name(),
                        "feed_info.txt does not vouch for " + date + ", so trains may be missing",
                        "Get the feed that covers the day."));
            }
        });
        return version.toString();
    }

    private static List<StationCall> calls(Trip trip, FeedStops stops, Set<String> ids) {
        List<StationCall> calls = new ArrayList<>();
        int first = 0;
        while (first < trip.times().size()) {
            int end = first;
            while (end < trip.times().size()
                    && stops.isHere(trip.times().get(end).stop().id())) {
                end++;
            }
            if (end > first && end - first < trip.times().size()) {
                String id = trip.label();
                for (int call = 2; !ids.add(id); call++) {
                    id = trip.label() + "#" + call;
                }
                calls.add(new StationCall(id, trip, first, end - 1));
            }
            first = end + 1;
        }
        return calls;
    }

    /** The calls at the station of a trip that the feed does not have. */
    public List<StationCall> calls(Trip trip) {
        return calls(trip, tables.stops, new HashSet<>());
    }

    /** Only the trains of some modes that call from one time until before another. */
    public ServiceDay only(Set<TransitMode> modes, long from, long until) {
        List<FeedTrain> kept = trains.stream()
                .filter(train -> train.time() < until
                        && Math.max(0, train.time()) >= from
                        && modes.contains(train.info().mode()))
                .toList();
        if (kept.isEmpty()) {
            throw new InputException(
                    "",
                    "no train of these modes calls between these times",
                    "The day's trains run from " + Times.clock(trains.get(0).time()) + " to "
                            + Times.clock(trains.get(trains.size() - 1).time()) + ".");
        }
        return new ServiceDay(tables, date, zone, kept);
    }

    /** The stations just before and after this one on any trip, by id. */
    public List<Neighbour> neighbours() {
        Map<String, int[]> counts = new TreeMap<>();
        for (FeedTrain train : trains) {
            train.arriving().stream().limit(1).forEach(call -> counts.computeIfAbsent(
                            call.previous().stop().parent(), id -> new int[2])[0]++);
            train.leaving().stream().limit(1).forEach(call -> counts.computeIfAbsent(
                            call.next().stop().parent(), id -> new int[2])[1]++);
        }
        return counts.entrySet().stream()
                .map(count -> new Neighbour(stop(count.getKey()), count.getValue()[0], count.getValue()[1]))
                .toList();
    }

    /** In order of time. */
    public List<FeedTrain> trains() {
        return trains;
    }

    public LocalDate date() {
        return date;
    }

    public ServiceClock clock() {
        if (zone == null) {
            throw new InputException("", "the feed's agency.txt names no time zone", "Check the feed.");
        }
        return new ServiceClock(date, zone);
    }

    /** The {@code feed_version}, or empty. */
    public String version() {
        return tables.version;
    }

    public FeedStop stop(String id) {
        return tables.stops.get(id);
    }

    public boolean isHere(String stopId) {
        return tables.stops.isHere(stopId);
    }

    /** The station's stops. */
    public List<FeedStop> stops() {
        return tables.stops.atStation();
    }

    /** The feed's trip of this id if it calls here, even if it does not run on the day. */
    public Optional<Trip> trip(String id) {
        return tables.trips == null ? Optional.empty() : tables.trips.find(id);
    }

    @Nullable
    ZoneId zone() {
        return zone;
    }

    Transfers transfers() {
        return tables.transfers;
    }
}
