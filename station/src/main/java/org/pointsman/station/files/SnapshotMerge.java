package org.pointsman.station.files;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pointsman.common.json.JsonValue;
import org.pointsman.station.model.TrainStatus;

/**
 * Merges a live feed's snapshot into earlier disruptions. It withdraws all that the snapshot before it said, except
 * where trains were seen, and leaves alone what people have entered.
 */
final class SnapshotMerge {
    private SnapshotMerge() {}

    /** Returns the ids of the entries that are now the feed's. */
    static Map<SnapshotPart, Set<String>> merge(
            Disruption.Builder merged, Disruption later, Map<SnapshotPart, Set<String>> fromFeed) {
        Map<SnapshotPart, Set<String>> owned = SnapshotPart.none();
        if (merged.snapshot != null) {
            withdraw(merged, merged.snapshot, later);
            owned.forEach((part, ids) -> merged.entries(part).keySet().stream()
                    .filter(id -> merged.isFromSnapshot(part, id))
                    .forEach(ids::add));
        }
        owned.forEach((part, ids) -> requireNonNull(fromFeed.get(part)).stream()
                .filter(id ->
                        part == SnapshotPart.REPORTS || !merged.entries(part).containsKey(id))
                .forEach(ids::add));
        // An earlier sighting cannot stand beside a cancellation, or a change of type that it does not fit.
        merged.reports
                .keySet()
                .removeIf(id -> later.cancelled.containsKey(id)
                        || (later.trains.containsKey(id)
                                && later.trains.get(id).find("type") != null
                                && !later.reports.containsKey(id)));
        Map<String, JsonValue> cancellations = new LinkedHashMap<>(merged.cancelled);
        merged.addEntries(later);
        // The feed reinstates a train that somebody has cancelled only if it has seen it at the platform.
        cancellations.forEach(merged.cancelled::putIfAbsent);
        later.reports.forEach((id, report) -> {
            if (report.status().isSeen() && cancellations.containsKey(id)) {
                merged.cancelled.remove(id);
            }
        });
        return owned;
    }

    private static void withdraw(Disruption.Builder merged, Map<SnapshotPart, Set<String>> earlier, Disruption later) {
        for (String id : requireNonNull(earlier.get(SnapshotPart.TRAINS))) {
            TrainFields fields = merged.trains.get(id);
            Disruption.Report report = merged.reports.get(id);
            boolean silent = fields != null && !later.trains.containsKey(id) && !later.reports.containsKey(id);
            boolean reshaped = silent && fields != null && fields.find("type") != null;
            boolean restocked = silent && fields != null && fields.find("fromYard") != null;
            // Feeds drop a trip once it is over, and a train that was seen has still been here, as what it was then.
            if (!(reshaped || restocked) || report == null || !report.status().isSeen()) {
                merged.trains.remove(id);
                if (reshaped) {
                    Stream.of(merged.held, merged.reports, merged.cancelled).forEach(entries -> entries.remove(id));
                }
            }
        }
        merged.cancelled.keySet().removeAll(requireNonNull(earlier.get(SnapshotPart.CANCEL)));

        for (String id : requireNonNull(earlier.get(SnapshotPart.REPORTS))) {
            merged.reports.computeIfPresent(
                    id,
                    (key, report) -> report.status().isSeen()
                            ? new Disruption.Report(
                                    report.train(),
                                    new TrainStatus(
                                            null,
                                            report.status().platform(),
                                            report.status().arrived(),
                                            report.status().departed()))
                            : null);
        }
    }
}
