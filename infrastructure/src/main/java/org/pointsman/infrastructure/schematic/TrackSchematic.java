package org.pointsman.infrastructure.schematic;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.pointsman.infrastructure.layout.PlatformTrack;
import org.pointsman.infrastructure.layout.TrackGraph;
import org.pointsman.infrastructure.layout.Vertex;
import org.pointsman.infrastructure.schematic.Diagram.Link;
import org.pointsman.infrastructure.schematic.Diagram.Node;
import org.pointsman.station.model.Point;

/** The schematic of a layout's tracks, which tells where any position on them is drawn. */
public final class TrackSchematic {
    private final TrackGraph graph;
    private final Diagram diagram = new Diagram();
    private final Map<String, Node> nodes = new HashMap<>();

    /** For each drawn track, the arc that runs to the right. */
    private final Map<Integer, Integer> rightwards = new TreeMap<>();

    /** For each such arc, its parts between marks, by where they begin. */
    private final Map<Integer, NavigableMap<Double, Part>> parts = new HashMap<>();

    private final boolean surveyed;
    private final Set<Integer> drawn;
    private Vertex centre = new Vertex(0, 0);
    private double heading;

    private record Part(double from, double to, Link link) {}

    /**
     * @param drawn the forward arcs of the tracks to draw
     * @param marks the places that must lie on level track, such as signals
     * @param platforms each from one of those marks to another
     */
    public TrackSchematic(
            TrackGraph graph, Set<Integer> drawn, List<PlatformTrack.Place> marks, List<PlatformTrack> platforms) {
        this.graph = graph;
        this.drawn = drawn;
        surveyed = drawn.stream().noneMatch(arc -> graph.track(arc).points().isEmpty());
        List<Integer> seeds = new ArrayList<>(platforms.stream()
                .map(line -> line.place((line.from() + line.to()) / 2).arc())
                .toList());
        seeds.addAll(drawn);
        if (surveyed) {
            PlatformTrack.Place middle = platforms.isEmpty()
                    ? new PlatformTrack.Place(seeds.get(0), graph.length(seeds.get(0)) / 2)
                    : platforms
                            .get(0)
                            .place((platforms.get(0).from() + platforms.get(0).to()) / 2);
            centre = at(middle.arc(), middle.position());
            heading = Math.atan(Math.tan(
                    at(middle.arc(), middle.position() - 20).heading(at(middle.arc(), middle.position() + 20))));
        }
        seeds.forEach(this::orient);
        rightwards.values().forEach(arc -> addTrack(arc, marks));
        for (int k = 0; k < platforms.size(); k++) {
            addPlatform(platforms.get(k), k);
        }
        diagram.arrange(surveyed);
    }

    /** Gives a direction to a track and to all that trains can reach from it, unless it has one. */
    private void orient(int seed) {
        boolean backward = surveyed
                && at(seed, graph.length(seed)).ahead(heading) < at(seed, 0).ahead(heading);
        Deque<Integer> open = new ArrayDeque<>(List.of(backward ? seed ^ 1 : seed));
        while (!open.isEmpty()) {
            int arc = open.remove();
            if (drawn.contains(arc & ~1) && rightwards.putIfAbsent(arc / 2, arc) == null) {
                graph.next(arc).forEach(step -> open.add(step.arc()));
                graph.next(arc ^ 1).forEach(step -> open.add(step.arc() ^ 1));
            }
        }
    }

    private void addTrack(int arc, List<PlatformTrack.Place> marks) {
        double length = graph.length(arc);
        NavigableSet<Double> cuts = new TreeSet<>(List.of(0.0, length));
        for (PlatformTrack.Place mark : marks) {
            double position = mark.arc() == arc ? mark.position() : length - mark.position();
            if (mark.arc() / 2 == arc / 2
                    && cuts.subSet(position - 0.05, position + 0.05).isEmpty()) {
                cuts.add(position);
            }
        }
        NavigableMap<Double, Part> own = new TreeMap<>();
        double lateral = lateral(arc);
        int levelness = (int) Math.min(10, 1 + straightLength(arc) / 150);
        Node last = node(arc ^ 1, lateral);
        for (double from : cuts.headSet(length)) {
            double to = requireNonNull(cuts.higher(from));
            Link link = diagram.link(last, to < length ? diagram.node(Diagram.Kind.MARK) : node(arc, lateral));
            link.lateral = lateral;
            link.to.lateral = lateral;
            link.levelness = levelness;
            link.tightness = levelness > 2 ? 1 : (int) Math.min(12, 2 + 400 / length);
            link.width = link.from.kind == Diagram.Kind.MARK || link.to.kind == Diagram.Kind.MARK ? 3 : Diagram.ROW;
            link.leaveKey = from == 0 ? -spread(arc) : 0;
            link.enterKey = to < length ? 0 : spread(arc ^ 1);
            own.put(from, new Part(from, to, link));
            last = link.to;
        }
        parts.put(arc, own);
    }

    private void addPlatform(PlatformTrack platform, int index) {
        PlatformTrack line = rightwards.containsValue(platform.lastArc()) ? platform : platform.reversed();
        List<Part> along = new ArrayList<>();
        double offset = 0;
        for (int arc : line.arcs()) {
            for (Part part : parts.getOrDefault(arc, new TreeMap<>()).values()) {
                double middle = offset + (part.from + part.to) / 2;
                if (middle > line.from() && middle < line.to()) {
                    along.add(part);
                }
            }
            offset += graph.length(arc);
        }
        along.forEach(part -> part.link.levelness = Diagram.PLATFORM_WEIGHT);
        along.stream()
                .max(Comparator.comparingDouble(part -> part.to - part.from))
                .ifPresent(longest -> {
                    longest.link.platform = true;
                    longest.link.width = Diagram.PLATFORM_WIDTH;
                    longest.link.from.lateral = surveyed ? longest.link.lateral : index;
                });
    }

    private Node node(int arriving, double lateral) {
        return nodes.computeIfAbsent(graph.end(arriving), name -> {
            long legs = graph.leaving(name).stream()
                    .filter(arc -> drawn.contains(arc & ~1))
                    .count();
            Node node = diagram.node(
                    graph.portalAtEnd(arriving) != null
                            ? Diagram.Kind.PORTAL
                            : legs == 1 ? Diagram.Kind.MARK : Diagram.Kind.SWITCH);
            node.lateral = lateral;
            return node;
        });
    }

    /** The length of the run of tracks that goes straight through switches, of which this one is a part. */
    private double straightLength(int first) {
        double length = graph.length(first);
        for (int start : new int[] {first, first ^ 1}) {
            for (int arc = graph.straightOn(start);
                    arc >= 0 && length < 2_000 && drawn.contains(arc & ~1);
                    arc = graph.straightOn(arc)) {
                length += graph.length(arc);
            }
        }
        return length;
    }

    /** How far to the right of the first platform the track passes the middle of the station. */
    private double lateral(int arc) {
        if (!surveyed) {
            return 0;
        }
        int samples = (int) Math.min(200, Math.ceil(graph.length(arc) / 5));
        Vertex abreast = IntStream.rangeClosed(0, samples)
                .mapToObj(k -> at(arc, k * graph.length(arc) / samples))
                .min(Comparator.comparingDouble(point -> Math.abs(point.ahead(heading) - centre.ahead(heading))))
                .orElseThrow();
        return centre.left(heading) - abreast.left(heading);
    }

    /** How far left an arc leaves its node, against the other legs on that side. */
    private double spread(int arc) {
        if (!surveyed) {
            return 0;
        }
        List<Integer> legs = graph.leaving(graph.start(arc)).stream()
                .filter(leg ->
                        drawn.contains(leg & ~1) && rightwards.containsValue(leg) == rightwards.containsValue(arc))
                .toList();
        double reach =
                Math.min(25, legs.stream().mapToDouble(graph::length).min().orElseThrow());
        Vertex node = at(arc, 0);
        return Vertex.turn(node.heading(at(legs.get(0), reach)), node.heading(at(arc, reach))) / 8;
    }

    private Vertex at(int arc, double position) {
        return graph.track(arc).pointAt(graph.along(arc, position));
    }

    /** The drawing of a stretch of an arc, from left to right. */
    public List<Point> line(int arc, double from, double to) {
        NavigableMap<Double, Part> own = parts.get(arc);
        if (own == null) {
            return line(arc ^ 1, graph.length(arc) - to, graph.length(arc) - from);
        }
        List<Point> points = new ArrayList<>();
        for (Part part : own.subMap(
                        Objects.requireNonNullElse(own.floorKey(from + 1e-6), 0.0),
                        true,
                        Math.max(to - 1e-6, from + 1e-6),
                        true)
                .values()) {
            double length = part.to - part.from;
            List<Point> more = Diagram.part(
                    Diagram.line(part.link),
                    Math.max(0, (from - part.from) / length),
                    Math.min(1, (to - part.from) / length));
            points.addAll(more.subList(points.isEmpty() ? 0 : 1, more.size()));
        }
        return points;
    }

    public Point point(int arc, double position) {
        return line(arc, position, position).get(0);
    }
}
