package org.pointsman.infrastructure.schematic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.pointsman.station.model.Point;

/** A graph of track that runs from left to right, and after {@link #arrange} its drawing. */
final class Diagram {
    /** Rows lie this many units apart, so that half a row is a whole number too. */
    static final int ROW = 2;

    /** The least width of a platform, and how much its staying level outweighs that of other track. */
    static final int PLATFORM_WIDTH = 8 * ROW;

    static final int PLATFORM_WEIGHT = 400;

    final List<Node> nodes = new ArrayList<>();
    final List<Link> links = new ArrayList<>();

    enum Kind {
        /** Diagonals begin right at it. */
        SWITCH,
        /** Two links meet at it, and may both be diagonal. */
        JOINT,
        /** It needs level track on both sides. */
        MARK,
        /** It lies at the left or right edge. */
        PORTAL,
        /** A link passes a column here. */
        BEND
    }

    /** A point of the drawing. */
    static final class Node {
        final Kind kind;
        final List<Hop> in = new ArrayList<>();
        final List<Hop> out = new ArrayList<>();

        /** How far down it lies in reality, where that is known. It orders the platforms' column. */
        double lateral;

        int column;
        int rank;
        int row;
        int x;

        Node(Kind kind) {
            this.kind = kind;
        }
    }

    /** Track between two nodes. */
    static final class Link {
        final List<Hop> hops = new ArrayList<>();
        Node from;
        Node to;

        /** How much it matters that it is short, and that it is level. */
        int tightness = 1;

        int levelness = 1;
        int width = ROW;
        boolean platform;
        boolean reversed;
        double lateral;

        /** Of two links at one side of a node, that with the greater key lies lower. From -0.4 to 0.4. */
        double leaveKey;

        double enterKey;

        Link(Node from, Node to) {
            this.from = from;
            this.to = to;
        }
    }

    /** The part of a link between two neighbouring columns: level, or with one diagonal that begins at {@code x}. */
    static final class Hop {
        final Link link;
        final Node from;
        final Node to;
        int x;

        Hop(Link link, Node from, Node to) {
            this.link = link;
            this.from = from;
            this.to = to;
        }

        int drop() {
            return to.row - from.row;
        }
    }

    Node node(Kind kind) {
        nodes.add(new Node(kind));
        return nodes.get(nodes.size() - 1);
    }

    Link link(Node from, Node to) {
        links.add(new Link(from, to));
        return links.get(links.size() - 1);
    }

    /** Surveyed means that the lateral places and keys are real, so that the platforms must keep their order. */
    void arrange(boolean surveyed) {
        Layering columns = new Layering(this);
        new CrossingReduction(columns.nodes, columns.platformColumn, surveyed).run();
        chooseRows(columns.nodes);
        new Compaction(this, columns.nodes).run();
    }

    private void chooseRows(List<List<Node>> columns) {
        DifferenceProgram program = new DifferenceProgram();
        for (List<Node> column : columns) {
            for (Node node : column) {
                node.row = program.variable();
                if (node.rank > 0) {
                    program.atLeast(node.row - 1, node.row, 1);
                    program.pull(node.row - 1, node.row, 1, 3);
                }
            }
        }
        for (Link link : links) {
            for (Hop hop : link.hops) {
                // A change of row is cheapest right at a switch, where it needs no bend of its own.
                int bends = (hop.from.kind == Kind.SWITCH ? 0 : 1) + (hop.to.kind == Kind.SWITCH ? 0 : 1);
                program.align(hop.from.row, hop.to.row, 8 * link.levelness * (2 + bends));
            }
        }
        int[] rows = program.solve();
        nodes.forEach(node -> node.row = rows[node.row]);
    }

    /** The corners of a link, from the node that it was given first, in rows. */
    static List<Point> line(Link link) {
        List<Point> points = new ArrayList<>(List.of(point(link.from)));
        for (Hop hop : link.hops) {
            if (hop.drop() != 0) {
                extend(points, new Point((double) hop.x / ROW, hop.from.row));
                extend(points, new Point((double) hop.x / ROW + Math.abs(hop.drop()), hop.to.row));
            }
            extend(points, point(hop.to));
        }
        if (link.reversed) {
            Collections.reverse(points);
        }
        return points;
    }

    static Point point(Node node) {
        return new Point((double) node.x / ROW, node.row);
    }

    /** Adds a corner, and drops the one before if the line goes straight through it. */
    private static void extend(List<Point> points, Point next) {
        Point last = points.get(points.size() - 1);
        if (last.equals(next)) {
            return;
        }
        if (points.size() > 1
                && Math.signum(last.y() - points.get(points.size() - 2).y()) == Math.signum(next.y() - last.y())) {
            points.remove(points.size() - 1);
        }
        points.add(next);
    }

    /** The part of a line between two shares of its length. */
    static List<Point> part(List<Point> line, double from, double to) {
        double[] lengths = new double[line.size()];
        for (int k = 1; k < lengths.length; k++) {
            lengths[k] =
                    lengths[k - 1] + Math.abs(line.get(k).x() - line.get(k - 1).x());
        }
        double total = lengths[lengths.length - 1];
        List<Point> part = new ArrayList<>(List.of(at(line, lengths, from * total)));
        for (int k = 1; k < lengths.length; k++) {
            if (lengths[k] > from * total && lengths[k] < to * total) {
                part.add(line.get(k));
            }
        }
        part.add(at(line, lengths, to * total));
        return part;
    }

    private static Point at(List<Point> line, double[] lengths, double length) {
        int k = 1;
        while (k < lengths.length - 1 && lengths[k] < length) {
            k++;
        }
        Point from = line.get(k - 1);
        Point to = line.get(k);
        double run = Math.rint(100 * (length - lengths[k - 1])) / 100;
        return new Point(
                Math.rint(100 * (from.x() + Math.signum(to.x() - from.x()) * run)) / 100,
                Math.rint(100 * (from.y() + Math.signum(to.y() - from.y()) * run)) / 100);
    }
}
