package org.pointsman.infrastructure.osm;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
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
        // Each crossover meets those before it, and then every other track meets them all.
        for (boolean crossover : new boolean[] {true, false}) {
            for (int way = 0; way < ways.size(); way++) {
                int[] nodes = ways.get(way);
                for (int k = isCrossover(way) == crossover ? 1 : nodes.length; k < nodes.length; k++) {
                    if (nodes[k - 1] >= 0 && nodes[k] >= 0) {
                        meet(new Edge(way, nodes[k - 1], nodes[k]), crossover);
                    }
                }
            }
        }
    }

    /** Tries the edge against the crossovers in the cells that its box touches. One of several kilometres is in no throat. */
    private void meet(Edge edge, boolean crossover) {
        long south = cell(Math.min(data.lat(edge.from), data.lat(edge.to)));
        long west = cell(Math.min(data.lon(edge.from), data.lon(edge.to)));
        long rows = cell(Math.max(data.lat(edge.from), data.lat(edge.to))) - south + 1;
        long columns = cell(Math.max(data.lon(edge.from), data.lon(edge.to))) - west + 1;
        for (long k = 0; k < rows * columns && rows * columns <= 100; k++) {
            long cell = (south + k / columns) * 1_000_003 + west + k % columns;
            for (Edge other : crossovers.getOrDefault(cell, List.of())) {
                if (side(other, edge.from) * side(other, edge.to) < 0
                        && side(edge, other.from) * side(edge, other.to) < 0) {
                    cross(edge, other);
                }
            }
            if (crossover) {
                crossovers.computeIfAbsent(cell, unused -> new ArrayList<>()).add(edge);
            }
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

    private static long cell(double degrees) {
        return (long) Math.floor(degrees / CELL_DEGREES);
    }

    private void cross(Edge one, Edge other) {
        Map<String, String> tags = data.tracks.get(one.way).tags();
        Map<String, String> otherTags = data.tracks.get(other.way).tags();
        double share = share(one, other);
        boolean known =
                inserted.getOrDefault(one, Collections.emptyNavigableMap()).containsKey(share);
        if (!known
                && Stream.of("railway", "layer", "bridge", "tunnel")
                        .allMatch(key -> Objects.equals(tags.get(key), otherTags.get(key)))) {
            int node = data.addNode(
                    data.lat(one.from) + share * (data.lat(one.to) - data.lat(one.from)),
                    data.lon(one.from) + share * (data.lon(one.to) - data.lon(one.from)));
            inserted.computeIfAbsent(one, unused -> new TreeMap<>()).put(share, node);
            inserted.computeIfAbsent(other, unused -> new TreeMap<>()).put(share(other, one), node);
        }
    }

    /** How far along an edge the other crosses it. */
    private double share(Edge edge, Edge other) {
        return side(other, edge.from) / (side(other, edge.from) - side(other, edge.to));
    }

    /** Positive if the node lies to the left of the edge. */
    private double side(Edge edge, int node) {
        return (data.lon(edge.to) - data.lon(edge.from)) * (data.lat(node) - data.lat(edge.from))
                - (data.lat(edge.to) - data.lat(edge.from)) * (data.lon(node) - data.lon(edge.from));
    }
}
