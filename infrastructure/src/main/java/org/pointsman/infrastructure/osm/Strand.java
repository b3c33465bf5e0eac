package org.pointsman.infrastructure.osm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pointsman.infrastructure.layout.Vertex;
import org.pointsman.station.model.Station.Location;

/** A run of arcs that goes straight on through switches, as one track beside a platform does. */
final class Strand {
    final List<Integer> arcs = new ArrayList<>();
    final List<Double> starts = new ArrayList<>();

    private final RailGraph graph;
    private final List<Vertex> points = new ArrayList<>();

    /** The part of a strand that runs beside a platform, and its mean distance from it. */
    record Beside(Strand strand, double from, double to, double distance) {}

    private Strand(RailGraph graph) {
        this.graph = graph;
    }

    /** Divides the edges within a distance of a place into strands. */
    static List<Strand> around(RailGraph graph, Location centre, double radius) {
        Set<Integer> free = new LinkedHashSet<>();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (Math.abs(graph.data.lat(graph.start(2 * edge)) - centre.lat()) < 0.03
                    && StationCatalogue.distance(graph, centre, 2 * edge) < radius) {
                free.add(edge);
            }
        }
        List<Strand> strands = new ArrayList<>();
        while (!free.isEmpty()) {
            int first = 2 * free.iterator().next();
            free.remove(first / 2);
            Strand strand = new Strand(graph);
            follow(graph, first ^ 1, free).forEach(arc -> strand.arcs.add(0, arc ^ 1));
            strand.arcs.add(first);
            strand.arcs.addAll(follow(graph, first, free));
            double position = 0;
            for (int arc : strand.arcs) {
                strand.starts.add(position);
                strand.points.add(graph.data.vertex(centre, graph.start(arc)));
                position += graph.length(arc);
            }
            strand.starts.add(position);
            strand.points.add(graph.data.vertex(centre, graph.end(strand.arcs.get(strand.arcs.size() - 1))));
            strands.add(strand);
        }
        return strands;
    }

    private static List<Integer> follow(RailGraph graph, int first, Set<Integer> free) {
        List<Integer> arcs = new ArrayList<>();
        for (int arc = first, next = graph.straightOn(arc);
                next >= 0 && graph.straightOn(next ^ 1) == (arc ^ 1) && free.remove(next / 2);
                arc = next, next = graph.straightOn(arc)) {
            arcs.add(next);
        }
        return arcs;
    }

    String mode() {
        return graph.mode(arcs.get(0));
    }

    /** The position of a node, or NaN if the strand does not pass it. */
    double positionOf(int node) {
        for (int k = 0; k < points.size(); k++) {
            if (points.get(k).mapNode() == graph.data.id(node)) {
                return starts.get(k);
            }
        }
        return Double.NaN;
    }

    /** The index of the arc at a position. */
    int indexAt(double position) {
        int found = Collections.binarySearch(starts, position);
        return Math.max(0, Math.min(arcs.size() - 1, found < 0 ? -found - 2 : found));
    }

    Map<String, String> tagsAt(double position) {
        return graph.tags(arcs.get(indexAt(position)));
    }

    Vertex pointAt(double position) {
        int k = indexAt(position);
        return points.get(k)
                .towards(
                        points.get(k + 1),
                        (position - starts.get(k)) / Math.max(0.01, starts.get(k + 1) - starts.get(k)));
    }

    /** The position that is nearest to a point. */
    double nearest(Vertex point) {
        return IntStream.range(0, arcs.size())
                .mapToObj(k -> starts.get(k)
                        + point.shareAlong(points.get(k), points.get(k + 1)) * (starts.get(k + 1) - starts.get(k)))
                .min(Comparator.comparingDouble(position -> pointAt(position).distance(point)))
                .orElseThrow();
    }

    /** Where it runs parallel to an outline and within the tolerance of it, or null if that is less than 40 m. */
    @Nullable
    Beside beside(List<List<Vertex>> outline, double tolerance) {
        double step = 4;
        DoubleSummaryStatistics positions = new DoubleSummaryStatistics();
        double distances = 0;
        for (double position = 0; position <= Math.min(5_000, starts.get(arcs.size())); position += step) {
            Vertex point = pointAt(position);
            int k = indexAt(position);
            double least = Double.POSITIVE_INFINITY;
            for (List<Vertex> line : outline) {
                for (int at = 1; at < line.size(); at++) {
                    Vertex from = line.get(at - 1);
                    Vertex to = line.get(at);
                    double distance = point.distance(from.towards(to, point.shareAlong(from, to)));
                    if (distance < Math.min(least, tolerance)
                            && Math.abs(Math.sin(
                                            from.heading(to) - points.get(k).heading(points.get(k + 1))))
                                    < 0.3) {
                        least = distance;
                    }
                }
            }
            if (least < tolerance) {
                positions.accept(position);
                distances += least;
            }
        }
        return positions.getCount() * step < 40
                ? null
                : new Beside(this, positions.getMin(), positions.getMax(), distances / positions.getCount());
    }
}
