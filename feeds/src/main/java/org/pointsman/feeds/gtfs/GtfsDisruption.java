package org.pointsman.feeds.gtfs;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.transit.realtime.GtfsRealtime.TripUpdate;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.sheets.CellTime;
import org.pointsman.common.time.Times;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;

/** Turns trip updates into a disruption that {@code repair} accepts: it never contradicts what a train has done. */
public final class GtfsDisruption {
    private static final List<String> STOP_FIELDS =
            List.of("arrival", "departure", "minDwell", "platforms", "plannedPlatform");

    /** A train's new times; with {@code passes}, a stop becomes a transit. */
    private record Change(String id, @Nullable Integer entryTime, @Nullable Integer departure, boolean passes) {}

    private final Snapshot snapshot;
    private final int now;
    private final Warnings warnings;
    private final Map<String, Train> timetabled = new HashMap<>();
    private final Map<String, Train> current = new HashMap<>();
    private final Map<String, Train> formedFrom = new HashMap<>();
    private final Set<String> moved = new HashSet<>();
    private final List<Change> changes = new ArrayList<>();
    private final Set<String> cancelled = new LinkedHashSet<>();
    private final Map<String, Integer> held = new LinkedHashMap<>();

    /**
     * Works out the disruption at the time {@code now}.
     *
     * @param situation the timetable that was imported, after any earlier disruptions
     * @param plan tells which trains have moved; without it, each has that was due to
     */
    public GtfsDisruption(
            Snapshot snapshot,
            ServiceDay day,
            int now,
            DisruptedScenario situation,
            @Nullable Plan plan,
            Warnings warnings) {
        this.snapshot = snapshot;
        this.now = now;
        this.warnings = warnings;
        situation.undisturbed().trains().forEach(train -> timetabled.put(train.id(), train));
        for (Train train : situation.scenario().trains()) {
            current.put(train.id(), train);
            train.stock().forEach(inbound -> formedFrom.put(inbound, train));
            if (plan == null && train.earliest() < now) {
                moved.add(train.id());
            }
        }
        if (plan != null) {
            plan.runs().stream()
                    .filter(run -> !run.moves().isEmpty() && run.start() < now)
                    .forEach(run -> moved.add(run.train().id()));
        }
        follow(day);
    }

    private void follow(ServiceDay day) {
        List<StationCall> visits = day.visits().stream()
                .filter(visit -> timetabled.containsKey(visit.id()))
                .toList();
        if (visits.isEmpty()) {
            throw new InputException(
                    "",
                    "no train of the timetable is a trip that calls there on " + day.date(),
                    "Give the --feed, --stop and --date that the timetable was imported with.");
        }
        Set<String> stops =
                day.visits().stream().map(visit -> visit.stop().id()).collect(Collectors.toSet());
        boolean anyKnown = false;
        for (TripUpdate update : snapshot.updates(day)) {
            String kind = update.getTrip().getScheduleRelationship().name();
            boolean extra = kind.equals("ADDED") || kind.equals("DUPLICATED");
            boolean known = !extra
                    && day.visits().stream().anyMatch(visit -> Snapshot.describes(update.getTrip(), visit.trip()));
            anyKnown |= known;
            if (known) {
                visits.stream()
                        .filter(visit -> Snapshot.describes(update.getTrip(), visit.trip()))
                        .forEach(visit -> apply(update, visit, snapshot.midnight(day)));
            } else if (update.getStopTimeUpdateList().stream().anyMatch(stop -> stops.contains(stop.getStopId()))) {
                warn(
                        "trip \"" + update.getTrip().getTripId()
                                + "\" calls here but is not in the day's feed, so it is left out",
                        "Add it with --add-train.");
            }
        }
        if (!anyKnown) {
            warn(
                    "no update is for a trip that calls here on " + day.date(),
                    "Check that the snapshot belongs to the feed.");
        }
    }

    private void apply(TripUpdate update, StationCall visit, long midnight) {
        Train train = requireNonNull(timetabled.get(visit.id()));
        Forecast forecast = Forecast.of(update, visit, midnight);
        boolean skipped = forecast != null && forecast.skipped();
        boolean callsOff = update.getTrip().getScheduleRelationship().name().equals("CANCELED")
                || (skipped && (train.entry() == null || train.exit() == null));
        if ((callsOff || skipped) && moved.contains(train.id())) {
            warn(
                    "train \"" + train.id() + "\" no longer calls, but it was due before now, so it stays",
                    "Give an earlier --now.");
        } else if (callsOff) {
            cancelled.add(train.id());
        } else if (forecast == null) {
            return;
        } else if (Math.abs((double) forecast.arrivalDelay()) > CellTime.DAY / 2.0
                || Math.abs((double) forecast.departureDelay()) > CellTime.DAY / 2.0) {
            warn(
                    "the update for train \"" + train.id() + "\" is over 12 hours off, so it is left out",
                    "Check --date.");
        } else if (moved.contains(train.id())) {
            hold(train, visit, forecast);
        } else {
            retime(train, forecast);
        }
    }

    private void retime(Train train, Forecast forecast) {
        Train before = current.get(train.id());
        Integer entryTime =
                train.entry() == null ? null : (int) Math.max(0, train.earliest() + forecast.arrivalDelay());
        if (entryTime != null && entryTime < train.earliest()) {
            // An early train cannot enter in the past.
            entryTime = Math.min(train.earliest(), Math.max(now, entryTime));
        }
        Integer due = train.departure();
        Integer departure =
                due == null || forecast.skipped() ? null : due + (int) Math.max(0, forecast.departureDelay());
        if (before != null && before.type() != train.type()) {
            departure = null;
        }
        boolean same = before != null
                && (entryTime == null || entryTime == before.earliest())
                && Objects.equals(departure, before.departure());
        if (!same) {
            changes.add(new Change(train.id(), entryTime, departure, forecast.skipped()));
        }
    }

    /** The plan has the train inside already, so its lateness can only keep it, or the train that it forms, there. */
    private void hold(Train train, StationCall visit, Forecast forecast) {
        boolean ends = train.type() == TrainType.DESTINATION;
        Train waiting = ends ? formedFrom.get(train.id()) : train;
        long delay = ends ? forecast.arrivalDelay() : forecast.departureDelay();
        int until = (int) delay + (ends ? visit.arrival() + train.minDwell() : visit.departure());
        if (waiting != null && delay > 0 && until > Math.max(now, Objects.requireNonNullElse(waiting.departure(), 0))) {
            held.merge(waiting.id(), until, Math::max);
        }
        int enters = (int) (train.earliest() + (train.entry() == null ? delay : forecast.arrivalDelay()));
        if (enters > now && requireNonNull(current.get(train.id())).earliest() < enters) {
            warn(
                    "train \"" + train.id() + "\" is expected to move at " + Times.clock(enters)
                            + ", but was due to before now; a repair keeps its past moves",
                    "To plan it afresh, give --now " + Times.clock(train.earliest()) + ".");
        }
    }

    private void warn(String cause, String remedy) {
        warnings.warn(Diagnostic.of(snapshot.name(), cause, remedy));
    }

    /** Such as {@code now 08:10:00: 2 changed, 0 cancelled, 1 held}. */
    public String summary() {
        return "now " + Times.clock(now) + ": " + changes.size() + " changed, " + cancelled.size() + " cancelled, "
                + held.size() + " held";
    }

    /** The disruption file. */
    public String json() {
        return JsonText.write(json -> {
            json.writeStartObject();
            json.writeStringField("format", "pointsman-disruption/1");
            time(json, "now", now);
            json.writeArrayFieldStart("trains");
            for (Change change : changes) {
                write(json, change);
            }
            json.writeEndArray();
            JsonText.writeTexts(json, "cancel", List.copyOf(cancelled), id -> id);
            json.writeArrayFieldStart("held");
            for (Map.Entry<String, Integer> hold : held.entrySet()) {
                json.writeStartObject();
                json.writeStringField("train", hold.getKey());
                time(json, "until", hold.getValue());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    private static void write(JsonGenerator json, Change change) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", change.id());
        time(json, "entryTime", change.entryTime());
        time(json, "departure", change.departure());
        if (change.passes()) {
            json.writeStringField("type", "transit");
            for (String field : STOP_FIELDS) {
                json.writeNullField(field);
            }
        }
        json.writeEndObject();
    }

    private static void time(JsonGenerator json, String field, @Nullable Integer time) throws IOException {
        if (time != null) {
            json.writeStringField(field, Times.clock(time));
        }
    }
}
