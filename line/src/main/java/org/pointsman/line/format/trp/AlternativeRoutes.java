package org.pointsman.line.format.trp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pointsman.line.format.base.TopologicalOrder;
import org.pointsman.line.format.facts.FactTerm;
import org.pointsman.line.format.trp.CurrentSchedule.Run;
import org.pointsman.line.format.trp.CurrentSchedule.Visit;

/** All the routes of one train. The current route is always among them, at its current durations. */
final class AlternativeRoutes {
    /**
     * A track, reached with so many of the train's stops made. Counting the stops in the order of the current route
     * keeps the graph small. A track on which the run begins has another window than the same track further on.
     */
    private record Place(FactTerm track, int stopsMade, boolean first) {}

    private final TrackTopology topology;
    private final FactTerm train;
    private final List<Visit> visits;
    private final Map<FactTerm, Integer> positions = new HashMap<>();
    private final List<FactTerm> stops;
    private final Set<FactTerm> lastTracks = new HashSet<>();
    private final Map<FactTerm, Set<FactTerm>> links = new HashMap<>();

    /** How many of the first visits of the current route the past has fixed. */
    private final int fixedVisits;

    private AlternativeRoutes(TrackTopology topology, Run run, int now) {
        this.topology = topology;
        train = run.train();
        visits = run.visits();
        Set<FactTerm> stations = new LinkedHashSet<>();
        int past = 0;
        for (Visit visit : visits) {
            positions.put(visit.track(), positions.size());
            stations.addAll(topology.stopsAt(train, visit.track()));
            // A track that has been left fixes the next one too.
            past = visit.end() <= now ? positions.size() + 1 : visit.begin() <= now ? positions.size() : past;
        }
        fixedVisits = past;
        stops = List.copyOf(stations);
        lastTracks.addAll(topology.lastTracks(train));
        lastTracks.add(run.last().track());
    }

    static List<Stage> of(TrackTopology topology, Run run, int now) {
        AlternativeRoutes routes = new AlternativeRoutes(topology, run, now);
        return routes.fixedVisits >= run.visits().size() ? Stage.of(run) : routes.stages();
    }

    private List<Stage> stages() {
        Set<FactTerm> firstTracks = new LinkedHashSet<>(List.of(visits.get(0).track()));
        if (fixedVisits == 0) {
            topology.firstTracks(train).stream().filter(this::isOpen).forEach(firstTracks::add);
        }
        // The current route's links come first, so none of them is cut as closing a cycle.
        TopologicalOrder<FactTerm> tracks = new TopologicalOrder<>(firstTracks, this::links);
        List<Place> starts =
                firstTracks.stream().map(track -> reach(track, 0, true)).toList();
        List<Place> places = new ArrayList<>(new TopologicalOrder<>(starts, place -> next(place, tracks)).places());
        places.sort(Comparator.comparingInt(place -> tracks.rank(place.track())));
        Set<Place> useful = new HashSet<>();
        for (int i = places.size() - 1; i >= 0; i--) {
            Place place = places.get(i);
            if (isLast(place) || next(place, tracks).stream().anyMatch(useful::contains)) {
                useful.add(place);
            }
        }
        places.retainAll(useful);
        Map<Place, Integer> numbers = new HashMap<>();
        places.forEach(place -> numbers.put(place, numbers.size()));
        List<Stage> stages = new ArrayList<>();
        for (Place place : places) {
            List<Integer> next = new ArrayList<>();
            next(place, tracks).stream().filter(useful::contains).forEach(after -> next.add(numbers.get(after)));
            if (isLast(place)) {
                next.add(places.size());
            }
            stages.add(new Stage(place.track(), duration(place.track()), place.first(), next));
        }
        return stages;
    }

    private Set<FactTerm> links(FactTerm track) {
        return links.computeIfAbsent(track, from -> {
            int position = position(from);
            Set<FactTerm> next = new LinkedHashSet<>();
            if (position + 1 < visits.size()) {
                next.add(visits.get(position + 1).track());
            }
            if (position + 1 >= fixedVisits) {
                topology.next(train, from).stream().filter(this::isOpen).forEach(next::add);
            }
            return next;
        });
    }

    private List<Place> next(Place place, TopologicalOrder<FactTerm> tracks) {
        List<Place> next = new ArrayList<>();
        for (FactTerm track : links(place.track())) {
            if (tracks.rank(track) > tracks.rank(place.track())) {
                next.add(reach(track, place.stopsMade(), false));
            }
        }
        return next;
    }

    private Place reach(FactTerm track, int stopsMade, boolean first) {
        List<FactTerm> here = topology.stopsAt(train, track);
        int made = stopsMade;
        while (made < stops.size() && here.contains(stops.get(made))) {
            made++;
        }
        return new Place(track, made, first);
    }

    private boolean isLast(Place place) {
        return place.stopsMade() == stops.size()
                && lastTracks.contains(place.track())
                && position(place.track()) + 1 >= fixedVisits;
    }

    private boolean isOpen(FactTerm track) {
        return positions.containsKey(track) || topology.admits(train, track);
    }

    private int duration(FactTerm track) {
        return positions.containsKey(track) ? visits.get(position(track)).duration() : topology.duration(train, track);
    }

    /** On the current route; any other track counts as lying beyond its end. */
    private int position(FactTerm track) {
        return positions.getOrDefault(track, visits.size());
    }
}
