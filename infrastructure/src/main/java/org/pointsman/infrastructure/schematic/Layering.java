package org.pointsman.infrastructure.schematic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pointsman.infrastructure.schematic.Diagram.Hop;
import org.pointsman.infrastructure.schematic.Diagram.Link;
import org.pointsman.infrastructure.schematic.Diagram.Node;

/** Puts a diagram's nodes into columns, with short links spanning few, and gives each link a bend in every column between. */
final class Layering {
    final List<List<Node>> nodes = new ArrayList<>();

    /** The column in which the platforms begin. */
    final int platformColumn;

    Layering(Diagram diagram) {
        reverseCycles(diagram);
        DifferenceProgram program = new DifferenceProgram();
        int left = program.variable();
        int platforms = program.variable();
        diagram.nodes.forEach(node -> node.column = program.variable());
        int right = program.variable();
        Set<Node> entered = new HashSet<>();
        Set<Node> exited = new HashSet<>();
        Set<List<Node>> joined = new HashSet<>();
        for (Link link : diagram.links) {
            entered.add(link.to);
            exited.add(link.from);
            // Two links between the same nodes need a column between, where they can take different rows.
            program.atLeast(link.from.column, link.to.column, joined.add(List.of(link.from, link.to)) ? 1 : 3);
            program.pull(link.from.column, link.to.column, 0, link.platform ? 100 : link.tightness);
            if (link.platform) {
                program.align(link.from.column, platforms, 50);
            }
        }
        program.atLeast(left, platforms, 0);
        program.atLeast(platforms, right, 0);
        program.pull(left, right, 0, 1);
        for (Node node : diagram.nodes) {
            boolean portal = node.kind == Diagram.Kind.PORTAL;
            program.atLeast(left, node.column, portal ? 0 : 1);
            program.atLeast(node.column, right, portal ? 0 : 1);
            if (portal && !entered.contains(node)) {
                program.atLeast(node.column, left, 0);
            } else if (portal && !exited.contains(node)) {
                program.atLeast(right, node.column, 0);
            }
        }
        int[] columns = program.solve();
        IntStream.rangeClosed(0, columns[right]).forEach(column -> nodes.add(new ArrayList<>()));
        diagram.nodes.forEach(node -> node.column = columns[node.column]);
        diagram.links.forEach(link -> addHops(diagram, link));
        diagram.nodes.forEach(node -> nodes.get(node.column).add(node));
        boolean any = diagram.links.stream().anyMatch(link -> link.platform);
        platformColumn =
                any ? columns[platforms] : nodes.indexOf(Collections.max(nodes, Comparator.comparingInt(List::size)));
    }

    private static void addHops(Diagram diagram, Link link) {
        for (Node last = link.from; last != link.to; ) {
            Node next = link.to;
            if (last.column + 1 < link.to.column) {
                next = diagram.node(Diagram.Kind.BEND);
                next.column = last.column + 1;
                next.lateral = link.lateral;
            }
            Hop hop = new Hop(link, last, next);
            link.hops.add(hop);
            last.out.add(hop);
            next.in.add(hop);
            last = next;
        }
    }

    /** A loop or a triangle of track has no left and right. The links that close a cycle are drawn backwards. */
    private static void reverseCycles(Diagram diagram) {
        Map<Node, List<Link>> leaving = diagram.links.stream().collect(Collectors.groupingBy(link -> link.from));
        Map<Node, Iterator<Link>> progress = new HashMap<>();
        Set<Node> done = new HashSet<>();
        for (Node root : diagram.nodes) {
            Deque<Node> path = new ArrayDeque<>(List.of(root));
            while (!path.isEmpty()) {
                Iterator<Link> links =
                        progress.computeIfAbsent(path.element(), node -> leaving.getOrDefault(node, List.of())
                                .iterator());
                Link link = links.hasNext() ? links.next() : null;
                if (link == null) {
                    done.add(path.pop());
                } else if (!progress.containsKey(link.to)) {
                    path.push(link.to);
                } else if (!done.contains(link.to)) {
                    Node from = link.from;
                    link.from = link.to;
                    link.to = from;
                    link.reversed = true;
                }
            }
        }
    }
}
