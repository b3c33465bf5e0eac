package org.pointsman.web.desk;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Warnings;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.files.Disruption;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Station;

/** A day's incidents in the order in which they came, each with its parsed disruption. It is immutable. */
final class IncidentList {
    private record Entry(Incident incident, String subject, Disruption disruption) {}

    private final Station station;
    private final List<Entry> entries;
    private final int lastId;

    private IncidentList(Station station, List<Entry> entries, int lastId) {
        this.station = station;
        this.entries = entries;
        this.lastId = lastId;
    }

    static IncidentList of(Station station, List<Incident> incidents, int lastId) {
        return new IncidentList(station, List.of(), lastId).exchange(List.of(), incidents);
    }

    List<Incident> all() {
        return entries.stream().map(Entry::incident).toList();
    }

    /** The highest id that has been given out. An id is never used again, even if its incident was undone. */
    int lastId() {
        return lastId;
    }

    Incident get(int id) {
        return entries.stream()
                .map(Entry::incident)
                .filter(incident -> incident.id() == id)
                .findFirst()
                .orElseThrow(() -> new DeskRefusal(
                        DeskRefusal.Reason.NOT_FOUND,
                        "there is no incident " + id + ". A later one may have taken its place."));
    }

    /** With these incidents, which get new ids and the time at which they became known. */
    IncidentList add(List<Incident> news, @Nullable Integer known) {
        List<Incident> numbered = new ArrayList<>();
        news.forEach(incident -> numbered.add(atKnownPlatform(incident).numbered(lastId + numbered.size() + 1, known)));
        return new IncidentList(station, entries, lastId + news.size()).exchange(List.of(), numbered);
    }

    /** As in a merged disruption, a train that is seen again is still at the platform where it was seen before. */
    private Incident atKnownPlatform(Incident report) {
        if (!report.isSighting() || report.content().has("platform")) {
            return report;
        }
        String subject = report.subject();
        return entries.stream()
                .filter(entry -> entry.subject.equals(subject))
                .map(Entry::incident)
                .filter(earlier -> !earlier.lifted()
                        && earlier.isSighting()
                        && earlier.content().has("platform"))
                .findFirst()
                .map(earlier -> report.content()
                        .<ObjectNode>deepCopy()
                        .<ObjectNode>set("platform", earlier.content().get("platform")))
                .map(content -> new Incident(0, report.kind(), content, report.source(), null, false, null))
                .orElse(report);
    }

    /** Takes some incidents out and puts others in. Of those in force with one subject, only the latest is kept. */
    IncidentList exchange(Collection<Incident> out, Collection<Incident> in) {
        Map<Integer, Entry> byId = new TreeMap<>();
        entries.forEach(entry -> byId.put(entry.incident.id(), entry));
        out.forEach(incident -> byId.remove(incident.id()));
        in.forEach(incident ->
                byId.put(incident.id(), new Entry(incident, incident.subject(), incident.disruption(station))));
        Map<String, Entry> latest = new HashMap<>();
        byId.values().stream()
                .filter(entry -> !entry.incident.lifted())
                .forEach(entry -> latest.put(entry.subject, entry));
        List<Entry> kept = byId.values().stream()
                .filter(entry -> entry.incident.lifted() || entry.equals(latest.get(entry.subject)))
                .toList();
        return new IncidentList(station, kept, lastId);
    }

    /** The scenario under all incidents in force, with the moves before {@code now} as its past. */
    DisruptedScenario situation(Scenario undisturbed, @Nullable Integer now) {
        List<Disruption> parts = new ArrayList<>();
        // Cancellations come last, so that a feed's change to a train does not reinstate it.
        entries.stream()
                .filter(entry -> !entry.incident.lifted())
                .sorted(Comparator.comparing(entry -> entry.incident.kind().equals("cancel")))
                .forEach(entry -> parts.add(entry.disruption));
        parts.add(Disruption.builder("the clock").now(now).build());
        return new DisruptedScenario(undisturbed).then(merge(parts), Warnings.ignored());
    }

    /** Each merge copies both sides, so merging by halves keeps a day of reports from taking quadratic time. */
    private static Disruption merge(List<Disruption> parts) {
        int half = parts.size() / 2;
        return half == 0 ? parts.get(0) : merge(parts.subList(0, half)).then(merge(parts.subList(half, parts.size())));
    }
}
