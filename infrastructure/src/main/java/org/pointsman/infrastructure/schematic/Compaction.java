package org.pointsman.infrastructure.schematic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.infrastructure.schematic.Diagram.Hop;
import org.pointsman.infrastructure.schematic.Diagram.Link;
import org.pointsman.infrastructure.schematic.Diagram.Node;

/**
 * Chooses the x of every node and diagonal. Whatever touches a row keeps the order that the columns gave it, so nothing
 * comes to cross or overlap. Within that, diagonals begin at their switches and the drawing is as narrow as it can be.
 */
final class Compaction {
    /** The cost of a unit of level track between a switch and its diagonal, against 1 for a unit of any track. */
    private static final int STUB_WEIGHT = 60;

    private final Diagram diagram;
    private final List<List<Node>> columns;
    private final DifferenceProgram program = new DifferenceProgram();
    private final Map<Integer, List<Occupant>> lastInRow = new HashMap<>();

    /** A node or a diagonal that touches a row at its variable plus an offset. */
    private record Occupant(Object owner, int variable, int offset) {}

    Compaction(Diagram diagram, List<List<Node>> columns) {
        this.diagram = diagram;
        this.columns = columns;
    }

    void run() {
        int left = program.variable();
        for (List<Node> column : columns) {
            column.forEach(this::place);
            Map<Integer, List<Occupant>> added = new HashMap<>();
            for (int sign : new int[] {1, -1}) {
                placeDiagonals(column, sign)
                        .forEach((row, last) -> added.computeIfAbsent(row, unused -> new ArrayList<>())
                                .add(last));
            }
            added.forEach((row, occupants) ->
                    lastInRow.computeIfAbsent(row, unused -> new ArrayList<>()).addAll(occupants));
        }
        int right = program.variable();
        int platformStart = program.variable();
        int platformEnd = program.variable();
        for (Node node : diagram.nodes) {
            program.atLeast(left, node.x, 0);
            program.atLeast(node.x, right, 0);
            if (node.kind == Diagram.Kind.PORTAL && node.column == 0) {
                program.atLeast(node.x, left, 0);
            } else if (node.kind == Diagram.Kind.PORTAL && node.column == columns.size() - 1) {
                program.atLeast(right, node.x, 0);
            }
        }
        program.pull(left, right, 0, 1);
        for (Link link : diagram.links) {
            program.atLeast(link.from.x, link.to.x, link.width);
            program.pull(link.from.x, link.to.x, 0, link.platform ? 1 : 2);
            link.hops.forEach(this::tie);
            if (link.platform) {
                program.align(link.from.x, platformStart, 40);
                program.align(link.to.x, platformEnd, 40);
            }
        }
        int[] values = program.solve();
        int least =
                diagram.nodes.stream().mapToInt(node -> values[node.x]).min().orElse(0);
        diagram.nodes.forEach(node -> node.x = values[node.x] - least);
        diagram.links.forEach(link -> link.hops.forEach(hop -> hop.x = values[hop.x] - least));
    }

    private void place(Node node) {
        node.x = program.variable();
        for (Occupant before : lastInRow.getOrDefault(node.row, List.of())) {
            boolean joined =
                    node.in.stream().anyMatch(hop -> hop.equals(before.owner) || hop.from.equals(before.owner));
            program.atLeast(before.variable, node.x, before.offset + (joined ? 0 : Diagram.ROW));
        }
        lastInRow.put(node.row, new ArrayList<>(List.of(new Occupant(node, node.x, 0))));
    }

    /** Places the diagonals that go down from a column, or up, and returns the last of them in each row. */
    private Map<Integer, Occupant> placeDiagonals(List<Node> column, int sign) {
        Map<Integer, Occupant> last = new HashMap<>();
        List<Hop> hops = column.stream()
                .flatMap(node -> node.out.stream())
                .filter(hop -> sign * hop.drop() > 0)
                .sorted(Comparator.comparingInt((Hop hop) -> -sign * hop.from.row)
                        .thenComparingInt(hop -> -sign * hop.to.row))
                .toList();
        for (Hop hop : hops) {
            hop.x = program.variable();
            for (int step = 0; step <= Math.abs(hop.drop()); step++) {
                int row = hop.from.row + sign * step;
                int offset = Diagram.ROW * step;
                Occupant parallel = last.put(row, new Occupant(hop, hop.x, offset));
                for (Occupant before : parallel == null ? lastInRow.getOrDefault(row, List.of()) : List.of(parallel)) {
                    boolean joined = hop.from.equals(before.owner)
                            || (before.owner instanceof Node node
                                    && node.kind == Diagram.Kind.BEND
                                    && node.out.get(0).drop() == 0);
                    program.atLeast(before.variable, hop.x, before.offset - offset + (joined ? 0 : Diagram.ROW));
                }
            }
        }
        return last;
    }

    private void tie(Hop hop) {
        if (hop.drop() == 0) {
            program.atLeast(hop.from.x, hop.to.x, 0);
            return;
        }
        int run = Diagram.ROW * Math.abs(hop.drop());
        // Level track between a diagonal down and one up keeps the two from meeting in a point.
        boolean peak = hop.from.kind != Diagram.Kind.SWITCH
                && hop.from.in.stream().anyMatch(last -> last.drop() * hop.drop() <= 0);
        int before = peak ? Diagram.ROW : margin(hop.from);
        program.atLeast(hop.from.x, hop.x, before);
        program.atLeast(hop.x, hop.to.x, run + margin(hop.to));
        program.pull(hop.from.x, hop.x, before, hop.from.kind == Diagram.Kind.SWITCH ? STUB_WEIGHT : 1);
        program.pull(hop.x, hop.to.x, run + margin(hop.to), hop.to.kind == Diagram.Kind.SWITCH ? STUB_WEIGHT : 1);
    }

    private static int margin(Node node) {
        return node.kind == Diagram.Kind.MARK || node.kind == Diagram.Kind.PORTAL ? Diagram.ROW : 0;
    }
}
