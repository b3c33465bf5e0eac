package org.pointsman.feeds.realtime;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.common.sheets.CellTime;
import org.pointsman.common.time.Times;
import org.pointsman.feeds.gtfs.FeedTrain;
import org.pointsman.feeds.gtfs.ServiceDay;
import org.pointsman.feeds.gtfs.StationCall;
import org.pointsman.feeds.gtfs.Trip;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;

/** Goes through a snapshot's entities, and collects a forecast for each call and the trains that it adds or replaces. */
final class SnapshotReading {
    /** How long ago a train must have left for its update to be of no more interest. */
    private static final int LONG_AGO = 3600;

    /** By train id: the trips that it carries. */
    final Map<String, FeedTrain> trips = new HashMap<>();

    final Map<StationCall, Forecast> forecasts = new HashMap<>();

    /** By id: the trains that are added, and those that replace one of the timetable. */
    final Map<String, Train> extras = new LinkedHashMap<>();

    /** For each reason, the ids of the trips or entities. */
    final Map<UnusedReason, List<String>> unused = new EnumMap<>(UnusedReason.class);

    private final ServiceDay day;
    private final int now;
    private final TripMatcher matcher;
    private final ExtraTrains extraTrains;
    private final Map<String, Train> timetabled = new HashMap<>();
    private final Set<StationCall> inTimetable = new HashSet<>();

    SnapshotReading(RealtimeSnapshot snapshot, ServiceDay day, Scenario undisturbed, int now) {
        this.day = day;
        this.now = now;
        trips.putAll(tripsOf(undisturbed.trains(), day));
        trips.values().forEach(train -> train.calls().forEach(inTimetable::add));
        undisturbed.trains().forEach(train -> timetabled.put(train.id(), train));
        matcher = new TripMatcher(day, now);
        extraTrains = new ExtraTrains(day, undisturbed, trips);
        // A feed may repeat a NEW or DUPLICATED trip as ADDED for older readers, so those come last.
        snapshot.entities().stream()
                .sorted(Comparator.comparing(entity ->
                        relationship(entity.child(RealtimeField.TRIP_UPDATE)).equals("ADDED")))
                .forEach(entity -> {
                    UnusedReason reason = read(entity);
                    if (reason != null) {
                        String trip = TripReference.of(entity.child(RealtimeField.TRIP_UPDATE))
                                .trip();
                        unused.computeIfAbsent(reason, key -> new ArrayList<>())
                                .add(trip.isEmpty() ? entity.text(RealtimeField.ID) : trip);
                    }
                });
    }

    /**
     * Ties trains to trips by their ids. A train whose type differs from that of the feed's train gets only its own
     * call.
     */
    static Map<String, FeedTrain> tripsOf(List<Train> trains, ServiceDay day) {
        Map<String, FeedTrain> whole = new HashMap<>();
        Map<String, FeedTrain> single = new HashMap<>();
        for (FeedTrain train : day.trains()) {
            whole.put(train.id(), train);
            train.calls().forEach(call -> single.put(call.id(), FeedTrain.of(call)));
        }
        Map<String, FeedTrain> trips = new HashMap<>();
        for (Train train : trains) {
            FeedTrain known = whole.get(train.id());
            boolean fits = known != null
                    && known.arriving().isEmpty() == (train.entry() == null)
                    && known.leaving().isEmpty() == (train.exit() == null);
            trips.compute(train.id(), (id, none) -> fits ? known : single.get(id));
        }
        if (trips.isEmpty()) {
            throw new InputException(
                    "",
                    "no train of the timetable is a trip that calls there on " + day.date(),
                    "Give the --feed, --stop and --date that the timetable was imported with.");
        }
        return trips;
    }

    Stream<Forecast> forecasts(List<StationCall> calls) {
        return calls.stream().map(call -> forecasts.getOrDefault(call, Forecast.unknown(call)));
    }

    private static String relationship(ProtoMessage update) {
        return update.child(RealtimeField.TRIP).symbol(RealtimeField.TRIP_RELATIONSHIP);
    }

    /** Returns why the entity is not used, or null if it is. */
    private @Nullable UnusedReason read(ProtoMessage entity) {
        if (entity.number(RealtimeField.IS_DELETED) != 0) {
            return UnusedReason.WITHDRAWN;
        } else if (!entity.has(RealtimeField.TRIP_UPDATE)) {
            return entity.has(RealtimeField.VEHICLE)
                    ? UnusedReason.VEHICLE
                    : entity.has(RealtimeField.ALERT)
                            ? UnusedReason.ALERT
                            : entity.has(RealtimeField.TRIP_MODIFICATIONS)
                                    ? UnusedReason.DETOUR
                                    : UnusedReason.OTHER_ENTITY;
        }
        ProtoMessage update = entity.child(RealtimeField.TRIP_UPDATE);
        TripReference trip = TripReference.of(update);
        if (!trip.wellFormed() || (trip.trip().isEmpty() && trip.route().isEmpty())) {
            return UnusedReason.MALFORMED;
        }
        String id = trip.trip().isEmpty() ? entity.text(RealtimeField.ID) : trip.trip();
        return switch (relationship(update)) {
            case "NEW" -> add(update, extraTrains.fromStops(update, id));
            case "DUPLICATED" -> duplicate(update, trip);
            case "ADDED" -> addedInTheOldWay(update, trip, id);
            case "UNSCHEDULED" ->
                matcher.match(trip).calls().isEmpty() && !matcher.knows(id)
                        ? add(update, extraTrains.fromStops(update, id))
                        : follow(update, trip);
            default -> follow(update, trip);
        };
    }

    private @Nullable UnusedReason duplicate(ProtoMessage update, TripReference original) {
        TripReference copy = TripReference.ofCopy(update);
        return !copy.wellFormed() || copy.trip().isEmpty() || copy.start() == null
                ? UnusedReason.MALFORMED
                : add(update, extraTrains.copy(original.trip(), copy.trip(), copy));
    }

    /** ADDED was never specified. Feeds use it for a copy of a trip, for a trip on another day, and for a new one. */
    private @Nullable UnusedReason addedInTheOldWay(ProtoMessage update, TripReference trip, String id) {
        Optional<Trip> known = day.trip(id);
        Integer start = trip.start();
        if (known.isPresent() && start != null && start != known.get().start()) {
            boolean twin = extras.keySet().stream()
                    .map(trips::get)
                    .filter(Objects::nonNull)
                    .flatMap(FeedTrain::calls)
                    .anyMatch(call ->
                            call.trip().info().id().equals(id) && call.trip().start() == start);
            return twin
                    ? UnusedReason.REPEATED
                    : add(update, extraTrains.copy(id, id + "@" + Times.clock(start), trip));
        }
        return matcher.knows(id)
                ? follow(update, trip)
                : add(update, known.isPresent() ? extraTrains.copy(id, id, trip) : extraTrains.fromStops(update, id));
    }

    /** An update for one of the day's trips. */
    private @Nullable UnusedReason follow(ProtoMessage update, TripReference trip) {
        TripMatcher.Match match = matcher.match(trip);
        List<StationCall> calls =
                match.calls().stream().filter(inTimetable::contains).toList();
        if (match.calls().isEmpty()) {
            if (match.reason() != UnusedReason.UNKNOWN_TRIP) {
                return match.reason();
            } else if (trip.date() != null && !trip.date().equals(day.date())) {
                return UnusedReason.OTHER_DAY;
            } else if (relationship(update).equals("REPLACEMENT")) {
                return add(update, extraTrains.fromStops(update, trip.trip()));
            }
            return namesStation(update) || matcher.knows(trip.trip())
                    ? UnusedReason.UNKNOWN_TRIP
                    : UnusedReason.ELSEWHERE;
        } else if (calls.isEmpty()) {
            return UnusedReason.NOT_IN_TIMETABLE;
        } else if (calls.stream().anyMatch(forecasts::containsKey)) {
            return UnusedReason.REPEATED;
        }
        return switch (relationship(update)) {
            case "CANCELED", "DELETED" -> {
                calls.forEach(call -> forecasts.put(call, Forecast.CANCELLED));
                yield null;
            }
            case "REPLACEMENT" -> replace(update, calls);
            case "SCHEDULED", "UNSCHEDULED", "ADDED" -> forecast(update, calls);
            default -> UnusedReason.UNKNOWN_RELATIONSHIP;
        };
    }

    private boolean namesStation(ProtoMessage update) {
        return update.children(RealtimeField.STOP_TIME_UPDATE).stream()
                .anyMatch(stop -> day.isHere(Forecast.stopId(stop)));
    }

    private @Nullable UnusedReason forecast(ProtoMessage update, List<StationCall> calls) {
        if (!update.children(RealtimeField.STOP_TIME_UPDATE).stream().allMatch(stop -> RealtimeField.STOP_RELATIONSHIP
                .type
                .symbols()
                .contains(stop.symbol(RealtimeField.STOP_RELATIONSHIP)))) {
            return UnusedReason.UNKNOWN_RELATIONSHIP;
        }
        UnusedReason reason = UnusedReason.NO_FORECAST;
        for (StationCall call : calls) {
            Forecast forecast = Forecast.of(update, call, day);
            Forecast.Estimate last = call.leaves() ? forecast.departure() : forecast.arrival();
            if (forecast.isFarOff(call)) {
                reason = UnusedReason.FAR_OFF;
            } else if (last != null && last.isPast(now - LONG_AGO)) {
                reason = UnusedReason.LONG_PAST;
            } else if (!forecast.equals(Forecast.unknown(call))) {
                forecasts.put(call, forecast);
            }
        }
        return calls.stream().anyMatch(forecasts::containsKey) ? null : reason;
    }

    /** A replacement has nothing in common with its trip but the id, so its own stops say whether and when it calls. */
    private @Nullable UnusedReason replace(ProtoMessage update, List<StationCall> calls) {
        Optional<Trip> trip = extraTrains.fromStops(update, calls.get(0).trip().label());
        if (trip.isEmpty()) {
            // Before the reference defined it, some feeds sent plain delays under this name.
            return forecast(update, calls);
        }
        List<StationCall> replacing = day.calls(trip.get());
        FeedTrain old = trips.get(calls.get(0).id());
        if (!replacing.isEmpty()
                && (old == null
                        || old.calls().count() > 1
                        || old.type() != FeedTrain.of(calls.get(0)).type())) {
            // A portion of a coupled train keeps its place in that train, and takes only the new times.
            return forecast(update, calls);
        }
        UnusedReason reason = replacing.isEmpty() ? null : add(update, replacing, true);
        if (reason == null) {
            calls.stream()
                    .filter(call -> !replacing.contains(call))
                    .forEach(call -> forecasts.put(call, Forecast.CANCELLED));
        }
        return reason;
    }

    private @Nullable UnusedReason add(ProtoMessage update, Optional<Trip> trip) {
        List<StationCall> calls = trip.map(day::calls).orElse(List.of());
        return !calls.isEmpty()
                ? add(update, calls, false)
                : namesStation(update) ? UnusedReason.MALFORMED : UnusedReason.ELSEWHERE;
    }

    private @Nullable UnusedReason add(ProtoMessage update, List<StationCall> calls, boolean replaces) {
        Map<StationCall, Train> trains = new LinkedHashMap<>();
        for (StationCall call : calls) {
            if (call.id().isBlank()) {
                return UnusedReason.MALFORMED;
            } else if (extras.containsKey(call.id()) || (!replaces && timetabled.containsKey(call.id()))) {
                return UnusedReason.REPEATED;
            } else if (call.time() < 0 || call.departure() > Math.max(now, CellTime.DAY) + CellTime.DAY / 4) {
                return replaces ? UnusedReason.FAR_OFF : UnusedReason.OTHER_DAY;
            } else if (!replaces && call.departure() < now - LONG_AGO) {
                return UnusedReason.LONG_PAST;
            }
            Optional<Train> train = extraTrains.train(call, timetabled.get(call.id()));
            if (train.isEmpty()) {
                return UnusedReason.NO_PORTAL;
            }
            trains.put(call, train.get());
        }
        trains.forEach((call, train) -> {
            extras.put(train.id(), train);
            trips.put(train.id(), FeedTrain.of(call));
            Forecast forecast = Forecast.of(update, call, day);
            forecasts.put(call, forecast.isFarOff(call) ? Forecast.unknown(call) : forecast);
        });
        return null;
    }
}
