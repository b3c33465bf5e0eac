package org.pointsman.infrastructure.osm;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Finds where a crossover crosses another track on the same level without a common node, as in a scissors crossover
 * that is drawn as two plain lines. Trains there would seem not to be in each other's way, so a node is put in.
 */
final class FlatCrossings {
    private static final double CELL_DEGREES = 0.001;

    private final RailwayData data;
    private final List<int[]> ways;
    private final Map<Long, List<Edge>> crossovers = new HashMap<>();
    private final Map<Edge, NavigableMap<Double, Integer>> inserted = new HashMap<>();

    private record Edge(int way, int from, int to) {}

    /** Takes the nodes of each track, with -1 for those that the file lacks. */
    FlatCrossings(RailwayData data, List<int[]> ways) {
        this.data = data;
        this.ways = ways;
        for (int way = 0; way < ways.size(); way++) {
            if (isCrossover(way)) {
                edges(way, ways.get(way)).forEach(edge -> cells(edge).forEach(cell -> crossovers
                        .computeIfAbsent(cell, unused -> new ArrayList<>())
                        .add(edge)));
            }
        }
        for (int way = 0; way < ways.size(); way++) {
            edges(way, ways.get(way)).forEach(edge -> cells(edge)
                    .mapToObj(crossovers::get)
                    .filter(Objects::nonNull)
                    .flatMap(List::stream)
                    .distinct()
                    .filter(other -> other.way < edge.way || !isCrossover(edge.way))
                    .forEach(other -> cross(edge, other)));
        }
    }

    /** The nodes that lie on an edge of a way, in order. */
    Collection<Integer> on(int way, int from, int to) {
        NavigableMap<Double, Integer> nodes = inserted.get(new Edge(way, from, to));
        return nodes == null ? List.of() : nodes.values();
    }

    /** Crossovers often lack their tag, so any short way from a switch counts as one. */
    private boolean isCrossover(int way) {
        int[] nodes = ways.get(way);
        return Tags.is(data.tracks.get(way).tags(), "service", "crossover")
                || (nodes.length > 1
                        && nodes.length <= 10
                        && IntStream.of(nodes[0], nodes[nodes.length - 1])
                                .anyMatch(end -> Tags.is(data.tags(end), "railway", "switch")));
    }

    private static Stream<Edge> edges(int way, int[] nodes) {
        return IntStream.range(1, nodes.length)
                .filter(k -> nodes[k - 1] >= 0 && nodes[k] >= 0)
                .mapToObj(k -> new Edge(way, nodes[k - 1], nodes[k]));
    }

    /** The cells of a grid that the edge's box touches; none for an edge of several kilometres, which is in no throat. */
    private LongStream cells(Edge edge) {
        long south = cell(Math.min(data.lat(edge.from), data.lat(edge.to)));
        long west = cell(Math.min(data.lon(edge.from), data.lon(edge.to)));
        long rows = cell(Math.max(data.lat(edge.from), data.lat(edge.to))) - south + 1;
        long columns = cell(Math.max(data.lon(edge.from), data.lon(edge.to))) - west + 1;
        return LongStream.range(0, rows * columns > 100 ? 0 : rows * columns)
                .map(k -> (south + k / columns) * 1_000_003 + west + k % columns);
    }

    private static long cell(double degrees) {
        return (long) Math.floor(degrees / CELL_DEGREES);
    }

    private void cross(Edge one, Edge other) {
        double[] sides = {side(other, one.from), side(other, one.to), side(one, other.from), side(one, other.to)};
        Map<String, String> tags = data.tracks.get(one.way).tags();
        Map<String, String> otherTags = data.tracks.get(other.way).tags();
        if (sides[0] * sides[1] < 0
                && sides[2] * sides[3] < 0
                && Stream.of("railway", "layer", "bridge", "tunnel")
                        .allMatch(key -> Objects.equals(tags.get(key), otherTags.get(key)))) {
            double share = sides[0] / (sides[0] - sides[1]);
            int node = data.addNode(
                    data.lat(one.from) + share * (data.lat(one.to) - data.lat(one.from)),
                    data.lon(one.from) + share * (data.lon(one.to) - data.lon(one.from)));
            inserted.computeIfAbsent(one, unused -> new TreeMap<>()).put(share, node);
            inserted.computeIfAbsent(other, unused -> new TreeMap<>()).put(sides[2] / (sides[2] - sides[3]), node);
        }
    }

    /** Positive if the node lies to the left of the edge. */
    private double side(Edge edge, int node) {
        return (data.lon(edge.to) - data.lon(edge.from)) * (data.lat(node) - data.lat(edge.from))
                - (data.lat(edge.to) - data.lat(edge.from)) * (data.lon(node) - data.lon(edge.from));
    }
}
