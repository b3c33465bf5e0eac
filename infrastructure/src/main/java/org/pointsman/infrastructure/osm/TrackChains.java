package org.pointsman.infrastructure.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.infrastructure.layout.Names;
import org.pointsman.infrastructure.layout.Track;
import org.pointsman.infrastructure.layout.Vertex;
import org.pointsman.station.model.Station.Location;

/** Joins the edges of a station's area into tracks, which end only at switches and where the area ends. */
final class TrackChains {
    /** The speed of a crossover or siding that has none on the map. */
    private static final double SIDING_SPEED = 40;

    /** The speed of a running line, if none in the area has one. */
    private static final double LINE_SPEED = 60;

    /** A track, and the arcs that it runs over in its forward direction. */
    record Chain(Track track, List<Integer> arcs) {}

    /** Where an arc of the map lies in the layout: on which track, which way round, and at which positions. */
    record Spot(Track track, boolean forward, double start, double end) {}

    final List<Chain> chains = new ArrayList<>();

    private final RailGraph graph;
    private final StationArea area;
    private final Location origin;
    private final Map<Integer, Spot> spots = new HashMap<>();
    private final Map<Integer, String> nodeNames = new HashMap<>();
    private final Set<String> takenNodes = new HashSet<>();
    private final Set<String> takenTracks = new HashSet<>();
    private final double lineSpeed;

    TrackChains(RailGraph graph, StationArea area, Location origin, Map<Integer, String> portalNames) {
        this.graph = graph;
        this.area = area;
        this.origin = origin;
        takenNodes.addAll(portalNames.values());
        double[] speeds = area.edges.stream()
                .mapToDouble(edge -> Tags.speed(graph.tags(2 * edge), true))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        lineSpeed = speeds.length == 0 ? LINE_SPEED : Math.min(120, speeds[speeds.length / 2]);
        // By node id, so that a newer map gives the same names and directions.
        List<Integer> firstArcs = area.edges.stream()
                .flatMap(edge -> Stream.of(2 * edge, 2 * edge + 1))
                .filter(arc -> isEnd(arc ^ 1))
                .sorted(Comparator.comparingInt(graph::start).thenComparingInt(graph::end))
                .toList();
        for (int first : firstArcs) {
            if (spots.containsKey(first)) {
                continue;
            }
            List<Integer> arcs = new ArrayList<>(List.of(first));
            for (int arc = first; !isEnd(arc); arcs.add(arc)) {
                arc = area.next(arc)[0];
            }
            boolean loop = graph.start(first) == graph.end(arcs.get(arcs.size() - 1));
            int middle = loop ? arcs.size() / 2 : arcs.size();
            if (loop) {
                add(arcs.subList(middle, arcs.size()), portalNames);
            }
            add(arcs.subList(0, middle), portalNames);
        }
    }

    private boolean isEnd(int arc) {
        return area.next(arc).length != 1
                || legs(graph.end(arc)).length > 2
                || MapSwitches.isDoubtfulDiamond(graph, arc ^ 1);
    }

    /** The arcs of the area that leave a node and have a way through it. */
    int[] legs(int node) {
        return Arrays.stream(graph.leaving(node))
                .filter(leg -> area.edges.contains(leg / 2) && area.next(leg ^ 1).length > 0)
                .toArray();
    }

    private void add(List<Integer> arcs, Map<Integer, String> portalNames) {
        String from = endName(arcs.get(0) ^ 1, portalNames);
        String to = endName(arcs.get(arcs.size() - 1), portalNames);
        List<Vertex> points = new ArrayList<>(List.of(vertex(graph.start(arcs.get(0)))));
        List<Track.Stretch> stretches = new ArrayList<>();
        double length = 0;
        double usual = 0;
        boolean guessed = false;
        for (int arc : arcs) {
            Map<String, String> tags = graph.tags(arc);
            int sign = arc % 2 == 0 ? 1 : -1;
            double speed = Tags.speed(tags, sign > 0);
            double backward = Tags.speed(tags, sign < 0);
            if (Double.isNaN(speed)) {
                guessed = true;
                speed = tags.containsKey("service") ? Math.min(SIDING_SPEED, lineSpeed) : lineSpeed;
                backward = speed;
            }
            double gradient = sign * Tags.gradient(tags) + 0.0;
            Track.Stretch last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
            if (last == null || !last.equals(new Track.Stretch(last.at(), speed, backward, gradient))) {
                stretches.add(new Track.Stretch(tenths(length), speed, backward, gradient));
            }
            points.add(vertex(graph.end(arc)));
            double step = points.get(points.size() - 1).distance(points.get(points.size() - 2));
            length += step;
            usual += step * sign * Tags.usual(tags);
        }
        Track track = new Track(
                Names.unique(from + "-" + to, takenTracks),
                from,
                to,
                Math.max(0.1, tenths(length)),
                stretches,
                Math.abs(usual) > length / 2 ? (int) Math.signum(usual) : 0,
                points,
                guessed ? List.of("speed") : List.of());
        chains.add(new Chain(track, arcs));
        double[] positions = track.positions();
        for (int k = 0; k < arcs.size(); k++) {
            spots.put(arcs.get(k), new Spot(track, true, tenths(positions[k]), tenths(positions[k + 1])));
            spots.put(arcs.get(k) ^ 1, new Spot(track, false, tenths(positions[k + 1]), tenths(positions[k])));
        }
    }

    private String endName(int arc, Map<Integer, String> portalNames) {
        int node = graph.end(arc);
        if (area.next(arc).length == 0) {
            String portal = portalNames.get(arc);
            return portal == null ? Names.unique("B" + shortId(node), takenNodes) : portal;
        }
        return nodeNames.computeIfAbsent(node, unused -> {
            String ref = graph.data.tags(node).getOrDefault("ref", "").replace(" ", "");
            String name = "pt" + ref;
            return Names.unique(ref.isEmpty() || takenNodes.contains(name) ? "n" + shortId(node) : name, takenNodes);
        });
    }

    /** The last digits of a node's id, which are short enough to read and stay the same in a newer map. */
    String shortId(int node) {
        return Long.toString(Math.abs(graph.data.id(node) % 10_000));
    }

    private Vertex vertex(int node) {
        Vertex exact = graph.data.vertex(origin, node);
        return new Vertex(tenths(exact.x()), tenths(exact.y()), exact.mapNode());
    }

    private static double tenths(double metres) {
        return Math.round(10 * metres) / 10.0;
    }

    @Nullable
    Spot spot(int arc) {
        return spots.get(arc);
    }

    /** The name of each node at which tracks meet. */
    Map<Integer, String> nodeNames() {
        return new TreeMap<>(nodeNames);
    }
}
