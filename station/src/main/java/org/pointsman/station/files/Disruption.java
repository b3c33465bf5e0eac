package org.pointsman.station.files;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.json.JsonCells;
import org.pointsman.common.json.JsonValue;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainStatus;

/** What has gone wrong or changed since the timetable was made, as files state it. It is immutable. */
public final class Disruption {
    public static final Disruption NONE = new Builder().build();

    final @Nullable Integer now;
    final List<Block> blocked;

    /** By train id, in file order: the fields that are changed or added. */
    final Map<String, TrainFields> trains;

    /** By train id, with where the file says so. */
    final Map<String, JsonValue> cancelled;

    final Map<String, Hold> held;
    final Map<String, Report> reports;
    final @Nullable Integer cancelPenalty;

    /** The ids of the entries that came from a live feed's snapshot; null if there has been none. */
    final @Nullable Map<SnapshotPart, Set<String>> snapshot;

    /** Its kind is "segment" or "platform". */
    record Block(String kind, String id, List<Segment> segments, @Nullable Integer from, @Nullable Integer until) {}

    record Hold(JsonValue train, int until) {}

    record Report(JsonValue train, TrainStatus status) {}

    private Disruption(Builder parts) {
        now = parts.now;
        blocked = List.copyOf(parts.blocked);
        trains = new LinkedHashMap<>(parts.trains);
        cancelled = new LinkedHashMap<>(parts.cancelled);
        held = new LinkedHashMap<>(parts.held);
        reports = new LinkedHashMap<>(parts.reports);
        cancelPenalty = parts.cancelPenalty;
        snapshot = parts.snapshot;
    }

    /** A builder; messages about what it is given name {@code origin}, such as an option, in place of a file. */
    public static Builder builder(String origin) {
        return new Builder(origin);
    }

    /** The loss of a segment for good. */
    public static Disruption of(Segment segment) {
        return new Builder().block(segment, null, null).build();
    }

    /** The loss of a platform for good. */
    public static Disruption of(Platform platform) {
        return new Builder().block(platform, null, null).build();
    }

    /** The ids of the trains that it cancels. */
    public Set<String> cancelledTrains() {
        return Collections.unmodifiableSet(cancelled.keySet());
    }

    public boolean isEmpty() {
        return now == null
                && blocked.isEmpty()
                && trains.isEmpty()
                && cancelled.isEmpty()
                && held.isEmpty()
                && reports.isEmpty()
                && cancelPenalty == null
                && snapshot == null;
    }

    /** This disruption and a later one, with the latest {@code now}. Naming a cancelled train again reinstates it. */
    public Disruption then(Disruption later) {
        return new Builder().add(this).add(later).build();
    }

    /** The scenario after this disruption, from the one that the station and timetable files state. */
    public Scenario applyTo(Scenario undisturbed, Warnings warnings) {
        return isEmpty() ? undisturbed : new DisruptionEffects(this, undisturbed, warnings).scenario();
    }

    /** Collects the parts of a disruption. Parts that are added later merge with earlier ones as disruptions do. */
    public static final class Builder {
        final Set<Block> blocked = new LinkedHashSet<>();
        final Map<String, TrainFields> trains = new LinkedHashMap<>();
        final Map<String, JsonValue> cancelled = new LinkedHashMap<>();
        final Map<String, Hold> held = new LinkedHashMap<>();
        final Map<String, Report> reports = new LinkedHashMap<>();

        @Nullable
        Map<SnapshotPart, Set<String>> snapshot;

        private final JsonCells cells;
        private @Nullable Integer now;
        private @Nullable Integer cancelPenalty;

        Builder() {
            this("");
        }

        private Builder(String origin) {
            cells = new JsonCells(new Source("", ""), 0, origin);
        }

        public Builder now(@Nullable Integer time) {
            now = now == null || (time != null && time > now) ? time : now;
            return this;
        }

        /** Null stands for now and for never. */
        public Builder block(Segment segment, @Nullable Integer from, @Nullable Integer until) {
            blocked.add(new Block("segment", segment.id(), List.of(segment), from, until));
            return this;
        }

        /** Null stands for now and for never. */
        public Builder block(Platform platform, @Nullable Integer from, @Nullable Integer until) {
            blocked.add(new Block("platform", platform.id(), platform.segments(), from, until));
            return this;
        }

        public Builder cancel(String train) {
            cancelled.put(train, cells.text(train));
            return this;
        }

        public Builder cancelPenalty(@Nullable Integer penalty) {
            cancelPenalty = penalty == null ? cancelPenalty : penalty;
            return this;
        }

        public Builder hold(String train, int until) {
            return hold(new Hold(cells.text(train), until));
        }

        Builder hold(Hold hold) {
            held.merge(hold.train.id(), hold, (one, other) -> one.until > other.until ? one : other);
            return this;
        }

        public Builder report(String train, TrainStatus status) {
            return report(new Report(cells.text(train), status));
        }

        /** A train that was seen at a platform is still there if it is seen again, and no other platform is named. */
        Builder report(Report report) {
            reports.merge(
                    report.train.id(),
                    report,
                    (old, later) -> old.status.isSeen() && later.status.isSeen() && later.status.platform() == null
                            ? new Report(later.train, later.status.at(old.status.platform()))
                            : later);
            return this;
        }

        /** Adds a train, or if there was one {@code before}, changes the fields in which the two differ. */
        public Builder change(@Nullable Train before, Train after) {
            trains.merge(after.id(), TimetableWriter.changedFields(before, after), TrainFields::with);
            return this;
        }

        /** Has an origin come from the yard, in place of the stock that was to form it. */
        Builder fromYard(String train) {
            String fields = "{\"formedBy\": null, \"guessed\": null, \"fromYard\": true}";
            TrainFields id = TrainFields.of(cells.object(Map.of("id", cells.text(train))));
            trains.merge(
                    train,
                    TrainFields.of(JsonValue.parse(new Source("", fields))).with(id),
                    TrainFields::with);
            return this;
        }

        Builder add(Disruption later) {
            if (later.snapshot != null) {
                snapshot = SnapshotMerge.merge(this, later, later.snapshot);
                return this;
            } else if (snapshot != null) {
                // What somebody enters about a train is no longer the feed's to withdraw.
                Builder byHand = new Builder().addEntries(later);
                markAsSnapshot((part, id) ->
                        isFromSnapshot(part, id) && !byHand.entries(part).containsKey(id));
            }
            return addEntries(later);
        }

        Map<String, ?> entries(SnapshotPart part) {
            return switch (part) {
                case TRAINS -> trains;
                case CANCEL -> cancelled;

                case REPORTS -> reports;
            };
        }

        boolean isFromSnapshot(SnapshotPart part, String id) {
            return snapshot != null && snapshot.getOrDefault(part, Set.of()).contains(id);
        }

        void markAsSnapshot(BiPredicate<SnapshotPart, String> fromFeed) {
            Map<SnapshotPart, Set<String>> marked = SnapshotPart.none();
            marked.forEach((part, ids) -> entries(part).keySet().stream()
                    .filter(id -> fromFeed.test(part, id))
                    .forEach(ids::add));
            snapshot = marked;
        }

        Builder addEntries(Disruption later) {
            blocked.addAll(later.blocked);
            later.trains.forEach((id, fields) -> trains.merge(id, fields, TrainFields::with));
            cancelled.keySet().removeAll(later.trains.keySet());
            cancelled.putAll(later.cancelled);
            later.held.values().forEach(this::hold);
            later.reports.values().forEach(this::report);
            return now(later.now).cancelPenalty(later.cancelPenalty);
        }

        /** Builds all that a live feed says now. When it is merged, it withdraws what the snapshot before it said. */
        public Disruption buildSnapshot() {
            markAsSnapshot((part, id) -> true);
            return build();
        }

        public Disruption build() {
            return new Disruption(this);
        }
    }
}
