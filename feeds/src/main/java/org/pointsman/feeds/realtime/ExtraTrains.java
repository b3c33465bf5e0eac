package org.pointsman.feeds.realtime;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.feeds.gtfs.FeedTrain;
import org.pointsman.feeds.gtfs.GtfsTimetable;
import org.pointsman.feeds.gtfs.PortalMap;
import org.pointsman.feeds.gtfs.ServiceDay;
import org.pointsman.feeds.gtfs.StationCall;
import org.pointsman.feeds.gtfs.Trip;
import org.pointsman.feeds.gtfs.TripInfo;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/** Makes trains of the trips that a snapshot adds or replaces. They use the portals that the timetable's trips use. */
final class ExtraTrains {
    private static final int USUAL_DWELL = 30;

    private final ServiceDay day;
    private final Scenario undisturbed;
    private final GtfsTimetable maker;

    /** By the id of a station elsewhere. */
    private final Map<String, Portal> entries = new HashMap<>();

    private final Map<String, Portal> exits = new HashMap<>();

    ExtraTrains(ServiceDay day, Scenario undisturbed, Map<String, FeedTrain> trips) {
        this.day = day;
        this.undisturbed = undisturbed;
        maker = new GtfsTimetable(undisturbed.station());
        for (Train train : undisturbed.trains()) {
            FeedTrain known = trips.get(train.id());
            if (known != null) {
                known.arriving()
                        .forEach(call -> learn(
                                entries, call.trip().times().subList(0, call.first()), call.previous(), train.entry()));
                known.leaving()
                        .forEach(call -> learn(
                                exits,
                                call.trip()
                                        .times()
                                        .subList(
                                                call.last() + 1,
                                                call.trip().times().size()),
                                call.next(),
                                train.exit()));
            }
        }
    }

    /** A next stop settles its portal, and a farther one only suggests it. */
    private static void learn(
            Map<String, Portal> portals, List<Trip.StopTime> beyond, Trip.StopTime nearest, @Nullable Portal portal) {
        if (portal != null) {
            beyond.forEach(time -> portals.putIfAbsent(time.stop().parent(), portal));
            portals.put(nearest.stop().parent(), portal);
        }
    }

    /** The trip that an update's own stops make. Nothing if it has no stop with a time. */
    Optional<Trip> fromStops(ProtoMessage update, String id) {
        List<Trip.StopTime> times = new ArrayList<>();
        for (ProtoMessage stop : update.children(RealtimeField.STOP_TIME_UPDATE)) {
            long arrival = booked(stop.child(RealtimeField.ARRIVAL));
            long departure = booked(stop.child(RealtimeField.DEPARTURE));
            if (!Forecast.isSkipped(stop) && !Forecast.stopId(stop).isEmpty() && Math.max(arrival, departure) > 0) {
                int sequence =
                        stop.has(RealtimeField.STOP_SEQUENCE) ? (int) stop.number(RealtimeField.STOP_SEQUENCE) : -1;
                times.add(Trip.StopTime.of(
                        sequence,
                        day.stop(Forecast.stopId(stop)),
                        onClock(arrival > 0 ? arrival : departure),
                        onClock(departure > 0 ? departure : arrival)));
            }
        }
        if (times.isEmpty()) {
            return Optional.empty();
        }
        Trip.StopTime first = times.get(0);
        if (first.sequence() > 1
                && day.isHere(first.stop().id())
                && update.child(RealtimeField.TRIP)
                        .symbol(RealtimeField.TRIP_RELATIONSHIP)
                        .equals("ADDED")) {
            // Such a feed drops the stops that a train has passed, so it does not start here.
            times.add(0, Trip.StopTime.of(-1, day.stop(""), first.arrival(), first.arrival()));
        }
        TripInfo info = TripInfo.named(
                id,
                "",
                update.child(RealtimeField.TRIP_PROPERTIES)
                        .text(RealtimeField.TRIP_SHORT_NAME)
                        .strip());
        return Optional.of(Trip.of(info, day.date(), times));
    }

    private static long booked(ProtoMessage event) {
        return event.number(
                event.number(RealtimeField.SCHEDULED_TIME) > 0 ? RealtimeField.SCHEDULED_TIME : RealtimeField.TIME);
    }

    private int onClock(long epochSecond) {
        return (int) Math.max(-Times.MAX, Math.min(Times.MAX, day.clock().time(epochSecond)));
    }

    /** A copy of one of the feed's trips with another id and start. Nothing if that trip does not call here. */
    Optional<Trip> copy(String original, String id, TripReference copy) {
        LocalDate date = requireNonNullElse(copy.date(), day.date());
        int offset = (int) Math.max(-Times.MAX, Math.min(Times.MAX, day.clock().offset(date)));
        return day.trip(original).map(trip -> trip.startingAt(id, requireNonNullElse(copy.start(), trip.start()), 0)
                .on(id, date, offset));
    }

    /** Nothing if one of its portals is not known. */
    Optional<Train> train(StationCall call, @Nullable Train replaced) {
        Portal exit = call.leaves()
                ? portal(
                        exits,
                        call.trip()
                                .times()
                                .subList(call.last() + 1, call.trip().times().size()),
                        false)
                : null;
        List<Trip.StopTime> before = new ArrayList<>(call.trip().times().subList(0, call.first()));
        Collections.reverse(before);
        Portal entry = !call.arrives()
                ? null
                : call.previous().stop().id().isEmpty() ? usualEntry(exit) : portal(entries, before, true);
        if ((call.arrives() && entry == null) || (call.leaves() && exit == null)) {
            return Optional.empty();
        }
        int dwell = undisturbed.trains().stream()
                .mapToInt(Train::minDwell)
                .filter(seconds -> seconds > 0)
                .min()
                .orElse(USUAL_DWELL);
        FeedTrain feedTrain = FeedTrain.of(call);
        Train.Builder train = maker.train(feedTrain, entry, exit, dwell);
        if (replaced != null) {
            train.weight(replaced.weight())
                    .category(replaced.category())
                    .length(replaced.length())
                    .name(replaced.name())
                    .line(replaced.line());
            if (replaced.type() == feedTrain.type()) {
                train.minDwell(replaced.minDwell())
                        .stock(replaced.stock())
                        .guessed(replaced.guessed())
                        .fromYard(replaced.type() == TrainType.ORIGIN && !replaced.isFormed());
            }
        }
        return Optional.of(train.build(undisturbed.station()));
    }

    /** The portal of the nearest of the stops that the timetable's trips serve, or else the one towards the nearest. */
    private @Nullable Portal portal(Map<String, Portal> known, List<Trip.StopTime> nearestFirst, boolean entry) {
        return nearestFirst.stream()
                .map(time -> known.get(time.stop().parent()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> new PortalMap(undisturbed.station())
                        .portal(nearestFirst.get(0).stop(), entry, null));
    }

    /** The entry of the timetable's trains that take this exit, if they all have one and the same. */
    private @Nullable Portal usualEntry(@Nullable Portal exit) {
        List<Portal> used = undisturbed.trains().stream()
                .filter(train -> Objects.equals(train.exit(), exit))
                .map(Train::entry)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return used.size() == 1 ? used.get(0) : null;
    }
}
