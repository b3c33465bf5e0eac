package org.pointsman.infrastructure.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The part of the map that belongs to a station: both approaches, and the through lines between them. */
final class StationArea {
    /** How far a platform that is not drawn may reach from its stopping position, in metres. */
    private static final double HALF_PLATFORM = 230;

    /** How far beyond a platform's end its buffer stop may stand. */
    private static final double OVERRUN = 80;

    /** The direction in which the platforms lie, in radians. */
    final double axis;

    final List<Approach> sides = new ArrayList<>();
    final Set<Integer> edges = new TreeSet<>();

    private final RailGraph graph;

    StationArea(
            RailGraph graph,
            StationCatalogue catalogue,
            StationCatalogue.Site site,
            List<PlatformFinder.StoppingPlace> stoppingPlaces,
            @Nullable Integer radius) {
        this.graph = graph;
        // Doubling the angles makes opposite directions count alike.
        axis = Math.atan2(
                        stoppingPlaces.stream()
                                .mapToDouble(place -> Math.sin(2 * graph.heading(place.arc())))
                                .sum(),
                        stoppingPlaces.stream()
                                .mapToDouble(place -> Math.cos(2 * graph.heading(place.arc())))
                                .sum())
                / 2;
        IntPredicate atOtherStation = node -> {
            StationCatalogue.Site other = catalogue.at(node);
            return other != null && other != site && site.distance(graph.data.lat(node), graph.data.lon(node)) > 250;
        };
        for (double heading : new double[] {axis + Math.PI, axis}) {
            Map<Integer, Double> seeds = new LinkedHashMap<>();
            double platformsEnd = 0;
            for (PlatformFinder.StoppingPlace place : stoppingPlaces) {
                int arc = Math.cos(graph.heading(place.arc()) - heading) > 0 ? place.arc() : place.arc() ^ 1;
                seeds.put(arc, graph.data.vertex(site.centre, graph.end(arc)).ahead(heading));
                double half = Double.isNaN(place.from) ? HALF_PLATFORM : (place.to - place.from) / 2;
                platformsEnd = Math.max(
                        platformsEnd, place.strand.pointAt(place.anchor()).ahead(heading) + half);
            }
            Approach side = new Approach(graph, seeds, platformsEnd + OVERRUN, atOtherStation, radius);
            sides.add(side);
            side.arcs.forEach(arc -> edges.add(arc / 2));
        }
        addThroughLines(site);
    }

    /** Adds the running lines without a platform that lead from one throat to the other. */
    private void addThroughLines(StationCatalogue.Site site) {
        Map<Integer, Double> inwards = new LinkedHashMap<>();
        sides.get(0).arcs.forEach(arc -> inwards.put(arc ^ 1, 0.0));
        Set<Integer> goal = sides.get(1).arcs;
        IntPredicate running = arc -> !edges.contains(arc / 2)
                && !Tags.isYard(graph.tags(arc))
                && !Tags.is(graph.tags(arc), "service", "siding");
        ShortestPathTree walk = new ShortestPathTree(graph, inwards, 2500, running, arc -> true);
        Set<Integer> through = new HashSet<>();
        for (int arc : walk.distances.keySet()) {
            if (!inwards.containsKey(arc) && Arrays.stream(graph.next(arc)).anyMatch(goal::contains)) {
                List<Integer> way = walk.wayTo(arc);
                if (way.stream().anyMatch(step -> StationCatalogue.distance(graph, site.centre, step) < 150)) {
                    way.forEach(step -> through.add(step / 2));
                }
            }
        }
        edges.addAll(through);
    }

    /** The arcs of the area that a train can take after this one. */
    int[] next(int arc) {
        return Arrays.stream(graph.next(arc))
                .filter(next -> edges.contains(next / 2))
                .toArray();
    }
}
