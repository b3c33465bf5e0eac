package org.pointsman.feeds.gtfs;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.sheets.CellTime;
import org.pointsman.common.time.Times;

/** Finds the rail trips that call at a station, and their blocks, in two passes over the stop times. */
final class Trips {
    /** From 4:00 to 22:59. A time in the small hours may be one that has restarted at midnight. */
    private static final Pattern DAYTIME = Pattern.compile("(0?[4-9]|1\\d|2[0-2]):.*");

    private final Feed feed;
    private final FeedStops stops;
    private final LocalDate date;

    /** The rail trips that call, on whatever days they run. */
    private final Map<String, TripInfo> calling = new LinkedHashMap<>();

    private final Map<String, Optional<Trip>> timed = new ConcurrentHashMap<>();

    /** The trips whose time here could lie after midnight. Only these are needed of earlier service days. */
    private final Set<String> nightly = new HashSet<>();

    private final Blocks blocks;
    private int otherVehicles;

    Trips(Feed feed, FeedStops stops, ServiceCalendar services, LocalDate date, Warnings warnings) {
        this.feed = feed;
        this.stops = stops;
        this.date = date;
        select(services);
        List<TripInfo> running = calling.values().stream()
                .filter(trip -> services.runs(trip.service(), date)
                        || (nightly.contains(trip.id()) && services.runsOnAnyDate(trip.service())))
                .toList();
        blocks = new Blocks(feed, running, services);
        readTimes(running, blocks::note);
        if (otherVehicles > 0) {
            warnings.warn(
                    Diagnostic.of(feed.name(), "trips that do not run on rails are left out: " + otherVehicles, ""));
        }
    }

    Blocks blocks() {
        return blocks;
    }

    /** The trip of this id if it calls here, even if it does not run on the day. */
    Optional<Trip> find(String id) {
        TripInfo info = calling.get(id);
        if (info != null && !timed.containsKey(id)) {
            readTimes(List.of(info), row -> {});
        }
        return timed.getOrDefault(id, Optional.empty());
    }

    private void select(ServiceCalendar services) {
        Set<String> ids = new HashSet<>();
        feed.read("stop_times.txt", row -> {
            String trip = row.text("trip_id");
            if (stops.isHere(row.optional("stop_id"))) {
                ids.add(trip);
                if (!DAYTIME.matcher(row.optional("departure_time")).matches()) {
                    nightly.add(trip);
                }
            }
        });
        Map<String, TripInfo.Route> routes = new HashMap<>();
        feed.readIfThere(
                "routes.txt",
                row -> routes.put(
                        row.text("route_id"),
                        new TripInfo.Route(
                                row.text("route_id"),
                                row.optional("agency_id"),
                                row.optional("route_short_name"),
                                row.number("route_type"))));
        feed.read("trips.txt", row -> {
            if (!ids.contains(row.text("trip_id"))) {
                return;
            }
            TripInfo trip = new TripInfo(
                    row.text("trip_id"),
                    row.text("service_id"),
                    routes.computeIfAbsent(row.optional("route_id"), TripInfo.Route::unknown),
                    row.optional("direction_id"),
                    row.optional("trip_short_name"),
                    row.optional("block_id"));
            TripInfo twin = calling.get(trip.id());
            boolean today = services.runs(trip.service(), date);
            if (trip.mode() == null) {
                otherVehicles += today ? 1 : 0;
            } else if (twin != null && today && services.runs(twin.service(), date)) {
                throw row.error("trip \"" + trip.id() + "\" is listed twice");
            } else if (twin == null || today) {
                calling.put(trip.id(), trip);
            }
        });
    }

    private void readTimes(List<TripInfo> trips, Consumer<FeedTable> everyRow) {
        Map<String, List<Trip.StopTime>> times = new HashMap<>();
        trips.forEach(trip -> times.put(trip.id(), new ArrayList<>()));
        feed.read("stop_times.txt", row -> {
            everyRow.accept(row);
            List<Trip.StopTime> own = times.get(row.text("trip_id"));
            // A row of an on-demand service names an area in place of a stop.
            if (own != null && (row.optional("location_id") + row.optional("location_group_id")).isEmpty()) {
                own.add(stopTime(row));
            }
        });
        for (TripInfo trip : trips) {
            List<Trip.StopTime> own = requireNonNull(times.get(trip.id()));
            timed.put(
                    trip.id(),
                    own.isEmpty() ? Optional.empty() : Optional.of(Trip.of(trip, date, completed(trip.id(), own))));
        }
    }

    private Trip.StopTime stopTime(FeedTable row) {
        int arrival = row.optional("arrival_time").isEmpty() ? Trip.UNTIMED : row.time("arrival_time");
        int departure = row.optional("departure_time").isEmpty() ? arrival : row.time("departure_time");
        return new Trip.StopTime(
                row.number("stop_sequence"),
                stops.get(row.text("stop_id")),
                arrival == Trip.UNTIMED ? departure : arrival,
                departure,
                !row.optional("pickup_type").equals("1"),
                !row.optional("drop_off_type").equals("1"),
                departure == Trip.UNTIMED || row.optional("timepoint").equals("0"));
    }

    /** Sorts the stops, carries times that restart at midnight on, and spreads untimed stops evenly. */
    private List<Trip.StopTime> completed(String id, List<Trip.StopTime> times) {
        times.sort(Comparator.comparingInt(Trip.StopTime::sequence));
        if (times.get(0).arrival() == Trip.UNTIMED
                || times.get(times.size() - 1).arrival() == Trip.UNTIMED) {
            throw new InputException(
                    feed.name(), "trip \"" + id + "\" has no time at its first or last stop", "Mend stop_times.txt.");
        }
        int lastTimed = 0;
        for (int index = 0; index < times.size(); index++) {
            Trip.StopTime time = times.get(index);
            if (time.arrival() != Trip.UNTIMED) {
                int left = times.get(lastTimed).departure();
                int arrival = index == 0 ? time.arrival() : following(left, time.arrival());
                times.set(index, time.at(arrival, following(arrival, time.departure())));
                for (int between = lastTimed + 1; between < index; between++) {
                    int guess = left + (int) ((long) (arrival - left) * (between - lastTimed) / (index - lastTimed));
                    times.set(between, times.get(between).at(guess, guess));
                }
                lastTimed = index;
            }
        }
        return List.copyOf(times);
    }

    private static int following(int earlier, int time) {
        return time < earlier - CellTime.DAY / 2 ? time + CellTime.DAY : time;
    }

    /** Every run of the trips whose services run on one of the calendar's dates. */
    List<Trip> runs() {
        Map<String, Trip> trips = new LinkedHashMap<>();
        calling.keySet().forEach(id -> timed.getOrDefault(id, Optional.empty()).ifPresent(trip -> trips.put(id, trip)));
        List<Trip> all = new ArrayList<>();
        Set<String> patterns = new HashSet<>();
        feed.readIfThere("frequencies.txt", row -> {
            Trip pattern = trips.get(row.text("trip_id"));
            if (pattern != null) {
                patterns.add(pattern.label());
                int headway = row.number("headway_secs");
                for (long start = row.time("start_time"); start < row.time("end_time"); start += headway) {
                    if (headway < 1 || all.size() > ServiceDay.DAYS * ServiceDay.MAX_CALLS) {
                        throw row.error("a headway of " + headway + " s gives too many trips");
                    }
                    all.add(pattern.startingAt(
                            pattern.label() + "@" + Times.clock((int) start),
                            (int) start,
                            row.choice("exact_times", 1) == 1 ? 0 : headway));
                }
            }
        });
        trips.values().stream().filter(trip -> !patterns.contains(trip.label())).forEach(all::add);
        return all;
    }
}
