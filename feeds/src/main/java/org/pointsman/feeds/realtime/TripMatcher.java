package org.pointsman.feeds.realtime;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.common.sheets.CellTime;
import org.pointsman.feeds.gtfs.FeedTrain;
import org.pointsman.feeds.gtfs.ServiceDay;
import org.pointsman.feeds.gtfs.StationCall;
import org.pointsman.feeds.gtfs.Trip;

/** Finds the run of a trip that an update means. */
final class TripMatcher {
    /** An update without a date means yesterday's run for this long after that run should have ended. */
    private static final int LINGERING = 3 * 3600;

    /** The calls of one run. The reason applies only if there are none. */
    record Match(List<StationCall> calls, UnusedReason reason) {}

    private final ServiceDay day;
    private final int now;
    private final Map<String, List<StationCall>> byTrip = new HashMap<>();
    private final Map<String, List<StationCall>> byRoute = new HashMap<>();

    TripMatcher(ServiceDay day, int now) {
        this.day = day;
        this.now = now;
        day.trains().stream().flatMap(FeedTrain::calls).distinct().forEach(call -> {
            byTrip.computeIfAbsent(call.trip().info().id(), id -> new ArrayList<>())
                    .add(call);
            byRoute.computeIfAbsent(call.trip().info().route().id(), id -> new ArrayList<>())
                    .add(call);
        });
    }

    boolean knows(String trip) {
        return byTrip.containsKey(trip);
    }

    /** By its id or, if that is missing or unknown, by its route, direction and start. */
    Match match(TripReference reference) {
        List<StationCall> calls = byTrip.getOrDefault(reference.trip(), List.of());
        Integer start = reference.start();
        boolean byId = !calls.isEmpty();
        if (!byId && start != null && !reference.route().isEmpty()) {
            calls = byRoute.getOrDefault(reference.route(), List.of()).stream()
                    .filter(call -> reference.direction().isEmpty()
                            || call.trip().info().direction().isEmpty()
                            || reference.direction().equals(call.trip().info().direction()))
                    .filter(call -> startsAt(call.trip(), start))
                    .toList();
        }
        if (calls.isEmpty()) {
            return new Match(calls, UnusedReason.UNKNOWN_TRIP);
        }
        LocalDate date = reference.date() != null ? reference.date() : nearestDate(calls);
        calls = calls.stream().filter(call -> call.trip().date().equals(date)).toList();
        if (calls.isEmpty()) {
            return new Match(calls, UnusedReason.OTHER_DAY);
        } else if (calls.stream()
                        .map(call ->
                                List.of(call.trip().info().id(), call.trip().start()))
                        .distinct()
                        .count()
                == 1) {
            return new Match(calls, UnusedReason.NO_FORECAST);
        } else if (start == null
                || calls.stream()
                                .map(call -> call.trip().info().id())
                                .distinct()
                                .count()
                        > 1) {
            return new Match(List.of(), UnusedReason.AMBIGUOUS);
        }
        Trip repeat = Collections.min(
                        calls,
                        Comparator.comparingInt(call -> Math.abs(call.trip().start() - start)))
                .trip();
        return new Match(
                calls.stream()
                        .filter(call -> call.trip().start() == repeat.start() && startsAt(repeat, start))
                        .toList(),
                UnusedReason.UNKNOWN_TRIP);
    }

    /** A trip that keeps only a headway may start at any time, and stands for the repeat that is nearest. */
    private static boolean startsAt(Trip trip, int start) {
        return Math.abs(trip.start() - start) <= trip.headway();
    }

    private LocalDate nearestDate(List<StationCall> calls) {
        Trip nearest = Collections.min(calls, Comparator.comparingInt(call -> Math.abs(call.time() - now)))
                .trip();
        boolean ranLastNight = nearest.date().equals(day.date())
                && nearest.times().get(0).departure() > now + CellTime.DAY / 2
                && nearest.end() - CellTime.DAY + LINGERING > now;
        return ranLastNight ? day.date().minusDays(1) : nearest.date();
    }
}
