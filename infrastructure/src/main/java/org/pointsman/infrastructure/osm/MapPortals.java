package org.pointsman.infrastructure.osm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.infrastructure.layout.Compass;
import org.pointsman.infrastructure.layout.LineEnd;
import org.pointsman.infrastructure.layout.Vertex;

/** Names the places where lines leave a station's area, and finds their usual direction and the stops beyond them. */
final class MapPortals {
    /** How far along the lines stops are looked for, and how many are kept for a portal. */
    private static final double STOP_RANGE = 40_000;

    private static final int MOST_STOPS = 30;

    /** Lines fan out beyond the throat, so a portal's bearing is taken this many metres past it. */
    private static final double LOOK_AHEAD = 1_000;

    /** Tracks that are less than this far apart sideways belong to one line. */
    private static final double SAME_LINE = 14;

    private final RailGraph graph;
    private final StationArea area;
    private final StationCatalogue catalogue;
    private final StationCatalogue.Site site;
    private final Map<Integer, String> names = new LinkedHashMap<>();
    private final Map<Integer, Double> distances = new HashMap<>();
    private final List<List<Integer>> lines = new ArrayList<>();

    MapPortals(RailGraph graph, StationArea area, StationCatalogue catalogue, StationCatalogue.Site site) {
        this.graph = graph;
        this.area = area;
        this.catalogue = catalogue;
        this.site = site;
        Map<String, Integer> counts = new HashMap<>();
        for (Approach side : area.sides) {
            List<Integer> exits = side.exits.keySet().stream()
                    .filter(arc -> area.next(arc).length == 0 && !distances.containsKey(arc))
                    .toList();
            distances.putAll(side.exits);
            for (List<Integer> line : sideBySide(exits)) {
                lines.add(line);
                String point = Compass.point(bearing(line.get(0)));
                line.forEach(arc -> names.put(arc, point + counts.merge(point, 1, Integer::sum)));
            }
        }
    }

    /** Groups tracks into lines, each from left to right for a train that leaves. */
    private List<List<Integer>> sideBySide(List<Integer> exits) {
        List<List<Integer>> groups = new ArrayList<>();
        for (int arc : exits) {
            List<Integer> merged = new ArrayList<>(List.of(arc));
            for (Iterator<List<Integer>> each = groups.iterator(); each.hasNext(); ) {
                List<Integer> group = each.next();
                if (group.stream().anyMatch(other -> isBeside(arc, other))) {
                    merged.addAll(group);
                    each.remove();
                }
            }
            merged.sort(Comparator.comparingDouble(other -> -leftOf(arc, other)));
            groups.add(merged);
        }
        groups.sort(Comparator.comparingInt(group -> bearing(group.get(0))));
        return groups;
    }

    private boolean isBeside(int arc, int other) {
        return Math.abs(leftOf(arc, other)) < SAME_LINE
                && place(arc).distance(place(other)) < 300
                && Math.cos(graph.turn(arc, other)) > 0.9;
    }

    /** How far the other track lies to the left. The two may end at different places on a curve, hence the mean heading. */
    private double leftOf(int arc, int other) {
        double heading = graph.heading(arc) + graph.turn(arc, other) / 2;
        return place(other).left(heading) - place(arc).left(heading);
    }

    /** From the station to a point some way down the line. Where the map ends sooner, the line is taken to go straight on. */
    private int bearing(int portal) {
        int arc = portal;
        double left = LOOK_AHEAD;
        for (int next = graph.straightOn(arc); next >= 0 && left > graph.length(next); next = graph.straightOn(arc)) {
            arc = next;
            left -= Math.max(1, graph.length(arc));
        }
        return new Vertex(
                        place(arc).x() + left * Math.cos(graph.heading(arc)),
                        place(arc).y() + left * Math.sin(graph.heading(arc)))
                .bearing();
    }

    private Vertex place(int arc) {
        return graph.data.vertex(site.centre, graph.end(arc));
    }

    /** The portal's name for each arc at whose end there is one. */
    Map<Integer, String> names() {
        return names;
    }

    List<LineEnd> describe(TrackChains tracks) {
        Map<Integer, Map<StationCatalogue.Site, Double>> beyond = new HashMap<>();
        Map<StationCatalogue.Site, Double> nearest = new HashMap<>();
        for (int arc : names.keySet()) {
            beyond.put(arc, stopsBeyond(arc));
            requireNonNull(beyond.get(arc)).forEach((stop, distance) -> nearest.merge(stop, distance, Math::min));
        }
        boolean leftHand = runsOnTheLeft();
        List<LineEnd> portals = new ArrayList<>();
        for (List<Integer> line : lines) {
            for (int arc : line) {
                // Almost every stop can be reached from every portal by some detour, so only near-shortest ways count.
                List<String> stops = requireNonNull(beyond.get(arc)).entrySet().stream()
                        .filter(stop -> stop.getValue() <= 500 + 1.1 * requireNonNull(nearest.get(stop.getKey())))
                        .map(stop -> stop.getKey().name())
                        .distinct()
                        .limit(MOST_STOPS)
                        .toList();
                TrackChains.Spot spot = tracks.spot(arc);
                if (spot == null) {
                    continue;
                }
                int usual =
                        spot.forward() ? spot.track().usual() : -spot.track().usual();
                usual = usual == 0 ? taggedDirection(arc) : usual;
                boolean guessed = usual == 0
                        && line.size() % 2 == 0
                        && !Tags.is(graph.tags(arc), "railway:preferred_direction", "both");
                if (guessed) {
                    usual = (line.indexOf(arc) % 2 == 0) == leftHand ? 1 : -1;
                }
                String name = requireNonNull(names.get(arc));
                portals.add(new LineEnd(
                        name,
                        name,
                        usual == 0 ? LineEnd.Usual.BOTH : usual > 0 ? LineEnd.Usual.OUT : LineEnd.Usual.IN,
                        false,
                        bearing(arc),
                        stops,
                        guessed ? List.of("direction") : List.of()));
            }
        }
        return portals;
    }

    /** 1 if the map says that trains usually leave over this arc or the line just beyond it, -1 if they enter, else 0. */
    private int taggedDirection(int first) {
        int arc = first;
        for (int steps = 0; arc >= 0 && steps < 30; steps++) {
            int usual = Tags.usual(graph.tags(arc));
            if (usual != 0) {
                return arc % 2 == 0 ? usual : -usual;
            }
            arc = graph.next(arc).length == 1 ? graph.next(arc)[0] : -1;
        }
        return 0;
    }

    /** As the tagged double tracks here do; without any, speeds in miles an hour point to Britain or Ireland. */
    private boolean runsOnTheLeft() {
        int votes = lines.stream()
                .filter(line -> line.size() % 2 == 0)
                .mapToInt(line -> taggedDirection(line.get(0)) - taggedDirection(line.get(line.size() - 1)))
                .sum();
        boolean miles = area.edges.stream()
                .anyMatch(edge ->
                        graph.tags(2 * edge).getOrDefault("maxspeed", "").contains("mph"));
        return votes == 0 ? miles && site.centre.lon() > -15 : votes > 0;
    }

    private Map<StationCatalogue.Site, Double> stopsBeyond(int portal) {
        ShortestPathTree walk = new ShortestPathTree(
                graph,
                Map.of(portal, requireNonNull(distances.get(portal))),
                STOP_RANGE,
                arc -> !area.edges.contains(arc / 2) && !Tags.isYard(graph.tags(arc)),
                arc -> true);
        Map<StationCatalogue.Site, Double> stops = new LinkedHashMap<>();
        walk.distances.forEach((arc, distance) -> {
            StationCatalogue.Site stop = catalogue.at(graph.end(arc));
            if (stop != null && stop != site) {
                stops.putIfAbsent(stop, distance);
            }
        });
        return stops;
    }
}
