package org.pointsman.feeds.gtfs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.sheets.CellTime;

/** Finds the rail trips that call at a station on a day, in two passes over the stop times. */
final class Trips {
    private final Feed feed;
    private final FeedStops stops;

    /** By trip id. */
    private final Map<String, String> blocks = new LinkedHashMap<>();

    private int otherVehicles;

    private Trips(Feed feed, FeedStops stops) {
        this.feed = feed;
        this.stops = stops;
    }

    static List<Trip> calling(Feed feed, FeedStops stops, ServiceCalendar services, Warnings warnings) {
        Trips trips = new Trips(feed, stops);
        trips.select(services);
        if (trips.otherVehicles > 0) {
            warnings.warn(Diagnostic.of(
                    feed.name(), "trips that do not run on rails are left out: " + trips.otherVehicles, ""));
        }
        return trips.repeated(trips.timed());
    }

    private void select(ServiceCalendar services) {
        Set<String> calling = new HashSet<>();
        feed.read("stop_times.txt", row -> {
            String trip = row.text("trip_id");
            if (stops.isHere(row.optional("stop_id"))) {
                calling.add(trip);
            }
        });
        Set<String> otherRoutes = new HashSet<>();
        feed.readIfThere("routes.txt", row -> {
            if (!isRail(row.number("route_type"))) {
                otherRoutes.add(row.text("route_id"));
            }
        });
        feed.read("trips.txt", row -> {
            if (calling.contains(row.text("trip_id")) && services.runs(row.text("service_id"))) {
                if (otherRoutes.contains(row.optional("route_id"))) {
                    otherVehicles++;
                } else if (blocks.put(row.text("trip_id"), row.optional("block_id")) != null) {
                    throw row.error("trip \"" + row.text("trip_id") + "\" is listed twice");
                }
            }
        });
    }

    /** Trams, metros, railways, funiculars and monorails, in the basic and the extended route types. */
    private static boolean isRail(int type) {
        return type < 100
                ? Set.of(0, 1, 2, 5, 7, 12).contains(type)
                : Set.of(1, 3, 4, 5, 6, 9, 14).contains(type / 100);
    }

    private Map<String, Trip> timed() {
        Map<String, List<Trip.StopTime>> times = new LinkedHashMap<>();
        blocks.keySet().forEach(id -> times.put(id, new ArrayList<>()));
        feed.read("stop_times.txt", row -> {
            List<Trip.StopTime> own = times.get(row.text("trip_id"));
            if (own != null) {
                own.add(stopTime(row));
            }
        });
        Map<String, Trip> trips = new LinkedHashMap<>();
        times.forEach((id, own) -> trips.put(id, new Trip(id, id, requireNonNull(blocks.get(id)), completed(id, own))));
        return trips;
    }

    private Trip.StopTime stopTime(FeedTable row) {
        int arrival = row.optional("arrival_time").isEmpty() ? Trip.UNTIMED : row.time("arrival_time");
        int departure = row.optional("departure_time").isEmpty() ? arrival : row.time("departure_time");
        return new Trip.StopTime(
                row.number("stop_sequence"),
                stops.get(row.text("stop_id")),
                arrival == Trip.UNTIMED ? departure : arrival,
                departure,
                row.optional("pickup_type").equals("1")
                        && row.optional("drop_off_type").equals("1"));
    }

    /** Sorts the stops, carries times that restart at midnight on, and spreads untimed stops evenly. */
    private List<Trip.StopTime> completed(String id, List<Trip.StopTime> times) {
        times.sort(Comparator.comparingInt(Trip.StopTime::sequence));
        if (times.get(0).arrival() == Trip.UNTIMED
                || times.get(times.size() - 1).arrival() == Trip.UNTIMED) {
            throw new InputException(
                    feed.name(), "trip \"" + id + "\" has no time at its first or last stop", "Mend stop_times.txt.");
        }
        int timed = 0;
        for (int index = 0; index < times.size(); index++) {
            Trip.StopTime time = times.get(index);
            if (time.arrival() != Trip.UNTIMED) {
                int left = times.get(timed).departure();
                int arrival = index == 0 ? time.arrival() : following(left, time.arrival());
                times.set(index, time.at(arrival, following(arrival, time.departure())));
                for (int between = timed + 1; between < index; between++) {
                    int guess = left + (int) ((long) (arrival - left) * (between - timed) / (index - timed));
                    times.set(between, times.get(between).at(guess, guess));
                }
                timed = index;
            }
        }
        return List.copyOf(times);
    }

    private static int following(int earlier, int time) {
        return time < earlier - CellTime.DAY / 2 ? time + CellTime.DAY : time;
    }

    private List<Trip> repeated(Map<String, Trip> trips) {
        List<Trip> all = new ArrayList<>();
        Set<String> patterns = new HashSet<>();
        feed.readIfThere("frequencies.txt", row -> {
            Trip pattern = trips.get(row.text("trip_id"));
            if (pattern != null) {
                patterns.add(pattern.id());
                int headway = row.number("headway_secs");
                for (long start = row.time("start_time"); start < row.time("end_time"); start += headway) {
                    if (headway < 1 || all.size() > ServiceDay.MAX_CALLS) {
                        throw row.error("a headway of " + headway + " s gives too many trips");
                    }
                    all.add(pattern.startingAt((int) start));
                }
            }
        });
        trips.values().stream().filter(trip -> !patterns.contains(trip.id())).forEach(all::add);
        return all;
    }
}
