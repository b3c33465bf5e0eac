package org.pointsman.line.format.trp;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.pointsman.line.format.facts.Fact;
import org.pointsman.line.format.facts.FactTerm;
import org.pointsman.line.format.facts.Facts;
import org.pointsman.line.format.trp.CurrentSchedule.Run;
import org.pointsman.line.format.trp.CurrentSchedule.Visit;

/** What rerouting needs: how tracks join, where trains must stop, and how long they take on other tracks. */
final class TrackTopology {
    private final Map<List<FactTerm>, Set<FactTerm>> links;
    private final Map<FactTerm, Set<FactTerm>> directions;
    private final Map<FactTerm, Set<FactTerm>> stationTracks;
    private final Map<FactTerm, Set<FactTerm>> trackStations;
    private final Map<FactTerm, Set<FactTerm>> origins;
    private final Map<FactTerm, Set<FactTerm>> destinations;
    private final Map<FactTerm, Set<FactTerm>> stops;
    private final Map<List<FactTerm>, Integer> stays = new HashMap<>();
    private final Map<List<FactTerm>, Integer> runningTimes = new HashMap<>();
    private final boolean stayIsExtra;

    TrackTopology(Facts facts, List<Run> runs) {
        links = group(facts.all("track_next", 3), fact -> List.of(fact.term(0), fact.term(2)), 1);
        directions = group(facts.all("route_direction", 2), fact -> fact.term(0), 1);
        stationTracks = group(facts.all("station_tracks", 2), fact -> fact.term(0), 1);
        trackStations = group(facts.all("station_tracks", 2), fact -> fact.term(1), 0);
        origins = group(facts.all("train_start", 2), fact -> fact.term(0), 1);
        destinations = group(facts.all("train_destination", 2), fact -> fact.term(0), 1);
        stops = group(facts.all("train_stay", 3), fact -> fact.term(0), 1);
        facts.all("train_stay", 3).forEach(fact -> fact.define(stays, CurrentSchedule.key(fact), fact.duration(2)));
        for (Fact fact : facts.all("train_timeontrack", 3)) {
            fact.define(runningTimes, CurrentSchedule.key(fact), fact.duration(2));
        }
        stayIsExtra = fits(runs, true) > fits(runs, false);
    }

    /** The tracks that follow one in the train's direction. */
    Set<FactTerm> next(FactTerm train, FactTerm track) {
        Set<FactTerm> next = new LinkedHashSet<>();
        of(directions, train).forEach(direction -> next.addAll(of(links, List.of(track, direction))));
        return next;
    }

    Set<FactTerm> firstTracks(FactTerm train) {
        return tracks(of(origins, train));
    }

    Set<FactTerm> lastTracks(FactTerm train) {
        return tracks(of(destinations, train));
    }

    /** The stations of a track at which the train stops. */
    List<FactTerm> stopsAt(FactTerm train, FactTerm track) {
        return of(trackStations, track).stream()
                .filter(of(stops, train)::contains)
                .toList();
    }

    /** Whether the train has a running time for the track; without one it cannot be sent there. */
    boolean admits(FactTerm train, FactTerm track) {
        return runningTimes.containsKey(List.of(train, track));
    }

    /** From begin to end on a track off the current route. */
    int duration(FactTerm train, FactTerm track) {
        return duration(train, track, stayIsExtra);
    }

    /** Some files count the stay on top of the running time, others within it and without the overlap. */
    private int duration(FactTerm train, FactTerm track, boolean extra) {
        int running = runningTimes.getOrDefault(List.of(train, track), 0);
        int stay = 0;
        for (FactTerm station : of(trackStations, track)) {
            stay = Math.max(stay, stays.getOrDefault(List.of(train, station), 0));
        }
        return extra ? Math.max(TimeBounds.OVERLAP, running + stay) : Math.max(running, stay) + TimeBounds.OVERLAP;
    }

    /** How many durations of the current schedule this way of counting the stay reproduces. */
    private int fits(List<Run> runs, boolean extra) {
        int fits = 0;
        for (Run run : runs) {
            for (Visit visit : run.visits()) {
                fits += visit.duration() == duration(run.train(), visit.track(), extra) ? 1 : 0;
            }
        }
        return fits;
    }

    private Set<FactTerm> tracks(Set<FactTerm> stations) {
        Set<FactTerm> tracks = new LinkedHashSet<>();
        stations.forEach(station -> tracks.addAll(of(stationTracks, station)));
        return tracks;
    }

    private static <K> Set<FactTerm> of(Map<K, Set<FactTerm>> groups, K key) {
        return groups.getOrDefault(key, Set.of());
    }

    private static <K> Map<K, Set<FactTerm>> group(List<Fact> facts, Function<Fact, K> key, int member) {
        Map<K, Set<FactTerm>> groups = new HashMap<>();
        for (Fact fact : facts) {
            groups.computeIfAbsent(key.apply(fact), k -> new LinkedHashSet<>()).add(fact.term(member));
        }
        return groups;
    }
}
