package org.pointsman.station.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Spelling;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.json.Catalogue;
import org.pointsman.common.json.InputErrors;
import org.pointsman.common.json.JsonValue;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;

/** What has gone wrong or changed since the timetable was made, as files state it. */
public final class Disruption {
    public static final Disruption NONE = new Disruption(null, List.of(), Map.of(), Map.of(), Map.of());

    final @Nullable Integer now;
    final List<Block> blocked;
    /** By train id, in file order: the fields that are changed or added. */
    final Map<String, TrainFields> trains;
    /** By train id, with where the file says so. */
    final Map<String, JsonValue> cancelled;

    final Map<String, Hold> held;

    /** Its kind is "segment" or "platform". */
    record Block(String kind, String id, List<Segment> segments, @Nullable Integer from, @Nullable Integer until) {}

    record Hold(JsonValue train, int until) {}

    Disruption(
            @Nullable Integer now,
            List<Block> blocked,
            Map<String, TrainFields> trains,
            Map<String, JsonValue> cancelled,
            Map<String, Hold> held) {
        this.now = now;
        this.blocked = blocked;
        this.trains = trains;
        this.cancelled = cancelled;
        this.held = held;
    }

    /** The loss of a segment for good. */
    public static Disruption of(Segment segment) {
        return of(new Block("segment", segment.id(), List.of(segment), null, null));
    }

    /** The loss of a platform for good. */
    public static Disruption of(Platform platform) {
        return of(new Block("platform", platform.id(), platform.segments(), null, null));
    }

    private static Disruption of(Block block) {
        return new Disruption(null, List.of(block), Map.of(), Map.of(), Map.of());
    }

    public boolean isEmpty() {
        return now == null && blocked.isEmpty() && trains.isEmpty() && cancelled.isEmpty() && held.isEmpty();
    }

    /** This disruption and a later one, with the latest {@code now}. Naming a cancelled train again reinstates it. */
    public Disruption then(Disruption later) {
        Set<Block> blocks = new LinkedHashSet<>(blocked);
        blocks.addAll(later.blocked);
        Map<String, TrainFields> changes = new LinkedHashMap<>(trains);
        later.trains.forEach((id, fields) -> changes.merge(id, fields, TrainFields::with));
        Map<String, JsonValue> gone = new LinkedHashMap<>(cancelled);
        gone.keySet().removeAll(later.trains.keySet());
        gone.putAll(later.cancelled);
        Map<String, Hold> holds = new LinkedHashMap<>(held);
        later.held.forEach((id, hold) -> holds.merge(id, hold, Disruption::longer));
        Integer latest = now == null || (later.now != null && later.now > now) ? later.now : now;
        return new Disruption(latest, List.copyOf(blocks), changes, gone, holds);
    }

    static Hold longer(Hold one, Hold other) {
        return one.until > other.until ? one : other;
    }

    /** The scenario after this disruption, from the one that the station and timetable files state. */
    public Scenario applyTo(Scenario undisturbed, Warnings warnings) {
        if (isEmpty()) {
            return undisturbed;
        }
        Timetable timetable = trains.isEmpty() ? undisturbed.timetable() : changed(undisturbed, warnings);
        Catalogue<Train> known = Catalogue.of("train", "", timetable.trains(), Train::id);
        Map<String, Integer> heldUntil = new HashMap<>();
        held.forEach((id, hold) -> {
            if (!cancelled.containsKey(id)) {
                heldUntil.put(known.resolve(hold.train).id(), hold.until);
            }
        });
        Catalogue<Train> planned = Catalogue.of("train", "", undisturbed.trains(), Train::id);
        cancelled.forEach((id, at) -> {
            if (!trains.containsKey(id)) {
                planned.resolve(at);
            }
        });
        List<Train> running = timetable.trains().stream()
                .filter(train -> !cancelled.containsKey(train.id()))
                .toList();
        int since = now == null ? Times.BEGINNING : now;
        List<Restrictions.Outage> outages = new ArrayList<>();
        for (Block block : blocked) {
            int from = block.from == null ? since : Math.max(since, block.from);
            int until = block.until == null ? Times.NEVER : block.until;
            if (from < until) {
                outages.add(new Restrictions.Outage(block.kind + " " + block.id, block.segments, from, until));
            }
        }
        return new Scenario(
                undisturbed.station(),
                new Timetable(running, timetable.platformChangePenalty()),
                new Restrictions(since, outages, heldUntil));
    }

    /** Changed trains go through the timetable's own checks. */
    private Timetable changed(Scenario undisturbed, Warnings warnings) {
        JsonValue at = trains.values().iterator().next().at();
        InputErrors problems = new InputErrors(at.source(), warnings);
        TimetableBuilder builder = new TimetableBuilder(undisturbed.station(), problems);
        Map<String, TrainFields> added = new LinkedHashMap<>(trains);
        problems.each(undisturbed.trains(), train -> {
            TrainFields change = added.remove(train.id());
            if (change == null) {
                builder.add(train, at);
            } else {
                builder.add(TimetableWriter.fields(train).with(change));
            }
        });
        List<String> ids = undisturbed.trains().stream().map(Train::id).toList();
        problems.each(added.entrySet(), entry -> {
            if (entry.getValue().find("type") == null) {
                throw entry.getValue()
                        .get("id")
                        .error(
                                "the timetable has no train \"" + entry.getKey() + "\"",
                                Spelling.suggest(entry.getKey(), ids) + " To add a train, give all its fields.");
            }
            builder.add(entry.getValue());
        });
        builder.overlook(cancelled.keySet());
        return builder.build(undisturbed.timetable().platformChangePenalty());
    }
}
