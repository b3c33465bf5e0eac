package org.pointsman.feeds.realtime;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.time.Times;
import org.pointsman.feeds.gtfs.FeedStop;
import org.pointsman.feeds.gtfs.FeedTrain;
import org.pointsman.feeds.gtfs.ServiceDay;
import org.pointsman.feeds.gtfs.StationCall;
import org.pointsman.feeds.gtfs.Trip;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/** Writes a plan's times and platforms as a full dataset of trip updates. */
public final class TripUpdateWriter {
    private final ServiceDay day;
    private final Station station;
    private final List<FeedStop> stops;
    private final ProtoMessage message = new ProtoMessage();

    /** For each call, the run of the train that it arrives with, and of the train that it leaves with. */
    private final Map<StationCall, Run> arrivals = new HashMap<>();

    private final Map<StationCall, Run> departures = new HashMap<>();
    private final Set<StationCall> dropped = new HashSet<>();
    private final List<String> leftOut = new ArrayList<>();

    /** The message's timestamp is in seconds since 1970. */
    public TripUpdateWriter(ServiceDay day, DisruptedScenario situation, Plan plan, long timestamp) {
        this.day = day;
        station = situation.scenario().station();
        stops = day.stops();
        Map<String, FeedTrain> trips =
                SnapshotReading.tripsOf(situation.undisturbed().trains(), day);
        Set<String> running =
                situation.scenario().trains().stream().map(Train::id).collect(Collectors.toSet());
        plan.cancelled().forEach(train -> running.remove(train.id()));
        trips.forEach((id, train) ->
                train.calls().filter(call -> !running.contains(id)).forEach(dropped::add));
        for (Run run : plan.runs()) {
            FeedTrain train = trips.get(run.train().id());
            if (train != null && !run.moves().isEmpty()) {
                running.remove(train.id());
                train.arriving().forEach(call -> arrivals.put(call, run));
                train.leaving().forEach(call -> departures.put(call, run));
            }
        }
        situation.scenario().trains().stream()
                .map(Train::id)
                .filter(running::contains)
                .forEach(leftOut::add);
        message.with(
                RealtimeField.HEADER,
                new ProtoMessage()
                        .with(RealtimeField.VERSION, "2.0")
                        .with(RealtimeField.INCREMENTALITY, "FULL_DATASET")
                        .with(RealtimeField.TIMESTAMP, timestamp));
        day.trains().stream()
                .flatMap(FeedTrain::calls)
                .distinct()
                .collect(Collectors.groupingBy(
                        call -> List.of(
                                call.trip().info().id(),
                                call.trip().date(),
                                call.trip().start()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(this::addTrip);
    }

    public byte[] binary() {
        return ProtoBinary.write(message);
    }

    public String json() {
        return JsonText.write(json -> ProtoJson.write(json, message));
    }

    public int updates() {
        return message.children(RealtimeField.ENTITY).size();
    }

    /** The ids of the trains that are unserved, or that are no trip of the feed. */
    public List<String> leftOut() {
        return leftOut;
    }

    private void addTrip(List<StationCall> calls) {
        Trip trip = calls.get(0).trip();
        SortedMap<Integer, ProtoMessage> stopUpdates = new TreeMap<>();
        calls.forEach(call -> addCall(call, stopUpdates));
        boolean cancelled = stopUpdates.isEmpty()
                && dropped.containsAll(calls)
                && calls.stream().noneMatch(call -> arrivals.containsKey(call) || departures.containsKey(call));
        if (stopUpdates.isEmpty() && !cancelled) {
            return;
        }
        ProtoMessage descriptor = new ProtoMessage()
                .with(RealtimeField.TRIP_ID, trip.info().id())
                .with(RealtimeField.START_DATE, trip.date().format(DateTimeFormatter.BASIC_ISO_DATE))
                .with(
                        RealtimeField.TRIP_RELATIONSHIP,
                        cancelled ? "CANCELED" : trip.headway() > 0 ? "UNSCHEDULED" : "SCHEDULED");
        if (trip.start() >= 0) {
            descriptor.with(RealtimeField.START_TIME, Times.clock(trip.start()));
        }
        ProtoMessage update = new ProtoMessage().with(RealtimeField.TRIP, descriptor);
        stopUpdates.values().forEach(stop -> update.with(RealtimeField.STOP_TIME_UPDATE, stop));
        message.with(
                RealtimeField.ENTITY,
                new ProtoMessage().with(RealtimeField.ID, trip.label()).with(RealtimeField.TRIP_UPDATE, update));
    }

    private void addCall(StationCall call, Map<Integer, ProtoMessage> stopUpdates) {
        Run in = arrivals.get(call);
        Run out = departures.get(call);
        Run run = in == null ? out : in;
        if (run == null) {
            return;
        } else if (run.train().type() == TrainType.TRANSIT) {
            if (call.atArrival().pickup() || call.atArrival().dropOff()) {
                skip(call, call.first(), call.last() + 1, stopUpdates);
            }
            return;
        }
        Integer arrival = in == null ? null : in.arrival();
        Integer departure = out == null ? null : out.departure();
        if (arrival != null) {
            stop(call, call.first(), run.platform(), stopUpdates)
                    .with(RealtimeField.ARRIVAL, event(arrival, call.arrival(), call));
        }
        if (departure != null) {
            stop(call, call.last(), run.platform(), stopUpdates)
                    .with(RealtimeField.DEPARTURE, event(departure, call.departure(), call));
        }
        // A train that now starts or ends here no longer serves the rest of its trip.
        if (in == null ? dropped.contains(call) : in.train().entry() == null) {
            skip(call, 0, call.first(), stopUpdates);
        }
        if (out == null ? dropped.contains(call) : out.train().exit() == null) {
            skip(call, call.last() + 1, call.trip().times().size(), stopUpdates);
        }
    }

    private ProtoMessage stop(
            StationCall call, int index, @Nullable Platform platform, Map<Integer, ProtoMessage> stopUpdates) {
        Trip.StopTime booked = call.trip().times().get(index);
        ProtoMessage update = stopUpdates.computeIfAbsent(index, key -> naming(booked));
        if (call.trip().headway() > 0) {
            update.with(RealtimeField.STOP_RELATIONSHIP, "UNSCHEDULED");
        }
        if (platform != null) {
            Stream.of(platform, platform.whole())
                    .flatMap(wanted -> Stream.concat(Stream.of(booked.stop()), stops.stream())
                            .filter(stop -> wanted.equals(stop.platform(station))))
                    .findFirst()
                    .ifPresent(stop -> update.with(RealtimeField.STOP_ID, stop.id())
                            .with(
                                    RealtimeField.STOP_TIME_PROPERTIES,
                                    new ProtoMessage().with(RealtimeField.ASSIGNED_STOP_ID, stop.id())));
        }
        return update;
    }

    private static void skip(StationCall call, int from, int until, Map<Integer, ProtoMessage> stopUpdates) {
        for (int index = from; index < until; index++) {
            Trip.StopTime booked = call.trip().times().get(index);
            if (!booked.stop().id().isEmpty()) {
                stopUpdates.putIfAbsent(index, naming(booked).with(RealtimeField.STOP_RELATIONSHIP, "SKIPPED"));
            }
        }
    }

    private static ProtoMessage naming(Trip.StopTime booked) {
        ProtoMessage update =
                new ProtoMessage().with(RealtimeField.STOP_ID, booked.stop().id());
        return booked.sequence() < 0 ? update : update.with(RealtimeField.STOP_SEQUENCE, (long) booked.sequence());
    }

    /** A trip that keeps only a headway has no booked time to be late against. */
    private ProtoMessage event(int time, int booked, StationCall call) {
        ProtoMessage event =
                new ProtoMessage().with(RealtimeField.TIME, day.clock().epochSecond(time));
        return call.trip().headway() > 0 ? event : event.with(RealtimeField.DELAY, (long) time - booked);
    }
}
