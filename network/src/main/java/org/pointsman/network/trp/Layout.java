package org.pointsman.network.trp;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.pointsman.network.facts.Fact;
import org.pointsman.network.facts.Facts;
import org.pointsman.network.facts.Term;
import org.pointsman.network.trp.Timetable.Run;
import org.pointsman.network.trp.Timetable.Visit;

/** What rerouting needs: how tracks join, where trains must stop, and how long they take on other tracks. */
final class Layout {
    private final Map<List<Term>, Set<Term>> links;
    private final Map<Term, Set<Term>> directions;
    private final Map<Term, Set<Term>> stationTracks;
    private final Map<Term, Set<Term>> trackStations;
    private final Map<Term, Set<Term>> origins;
    private final Map<Term, Set<Term>> destinations;
    private final Map<Term, Set<Term>> stops;
    private final Map<List<Term>, Integer> stays = new HashMap<>();
    private final Map<List<Term>, Integer> runningTimes = new HashMap<>();
    private final boolean stayIsExtra;

    Layout(Facts facts, List<Run> runs) {
        links = group(facts.all("track_next", 3), fact -> List.of(fact.term(0), fact.term(2)), 1);
        directions = group(facts.all("route_direction", 2), fact -> fact.term(0), 1);
        stationTracks = group(facts.all("station_tracks", 2), fact -> fact.term(0), 1);
        trackStations = group(facts.all("station_tracks", 2), fact -> fact.term(1), 0);
        origins = group(facts.all("train_start", 2), fact -> fact.term(0), 1);
        destinations = group(facts.all("train_destination", 2), fact -> fact.term(0), 1);
        stops = group(facts.all("train_stay", 3), fact -> fact.term(0), 1);
        facts.all("train_stay", 3).forEach(fact -> fact.define(stays, Timetable.key(fact), fact.duration(2)));
        for (Fact fact : facts.all("train_timeontrack", 3)) {
            fact.define(runningTimes, Timetable.key(fact), fact.duration(2));
        }
        stayIsExtra = fits(runs, true) > fits(runs, false);
    }

    /** The tracks that follow one in the train's direction. */
    Set<Term> next(Term train, Term track) {
        Set<Term> next = new LinkedHashSet<>();
        of(directions, train).forEach(direction -> next.addAll(of(links, List.of(track, direction))));
        return next;
    }

    Set<Term> firstTracks(Term train) {
        return tracks(of(origins, train));
    }

    Set<Term> lastTracks(Term train) {
        return tracks(of(destinations, train));
    }

    /** The stations of a track at which the train stops. */
    List<Term> stopsAt(Term train, Term track) {
        return of(trackStations, track).stream()
                .filter(of(stops, train)::contains)
                .toList();
    }

    /** Whether the train has a running time for the track; without one it cannot be sent there. */
    boolean admits(Term train, Term track) {
        return runningTimes.containsKey(List.of(train, track));
    }

    /** From begin to end on a track off the current route. */
    int duration(Term train, Term track) {
        return duration(train, track, stayIsExtra);
    }

    /** Some files count the stay on top of the running time, others within it and without the overlap. */
    private int duration(Term train, Term track, boolean extra) {
        int running = runningTimes.getOrDefault(List.of(train, track), 0);
        int stay = 0;
        for (Term station : of(trackStations, track)) {
            stay = Math.max(stay, stays.getOrDefault(List.of(train, station), 0));
        }
        return extra ? Math.max(Rules.OVERLAP, running + stay) : Math.max(running, stay) + Rules.OVERLAP;
    }

    private int fits(List<Run> runs, boolean extra) {
        int fits = 0;
        for (Run run : runs) {
            for (Visit visit : run.visits()) {
                fits += visit.duration() == duration(run.train(), visit.track(), extra) ? 1 : 0;
            }
        }
        return fits;
    }

    private Set<Term> tracks(Set<Term> stations) {
        Set<Term> tracks = new LinkedHashSet<>();
        stations.forEach(station -> tracks.addAll(of(stationTracks, station)));
        return tracks;
    }

    private static <K> Set<Term> of(Map<K, Set<Term>> groups, K key) {
        return groups.getOrDefault(key, Set.of());
    }

    private static <K> Map<K, Set<Term>> group(List<Fact> facts, Function<Fact, K> key, int member) {
        Map<K, Set<Term>> groups = new HashMap<>();
        for (Fact fact : facts) {
            groups.computeIfAbsent(key.apply(fact), k -> new LinkedHashSet<>()).add(fact.term(member));
        }
        return groups;
    }
}
