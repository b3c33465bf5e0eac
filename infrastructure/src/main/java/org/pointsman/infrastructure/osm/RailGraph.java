package org.pointsman.infrastructure.osm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.pointsman.infrastructure.layout.Vertex;
import org.pointsman.station.model.Station.Location;

/**
 * The map's tracks as a graph. An edge joins two neighbouring nodes of a way. An arc is an edge in one direction: twice
 * its index along the way, and one more against it.
 */
final class RailGraph {
    final RailwayData data;

    private final IntArrayList starts = new IntArrayList();
    private final IntArrayList ways = new IntArrayList();
    private final IntArrayList siblings = new IntArrayList();
    private final int[] firstArc;
    private final BitSet cut = new BitSet();

    RailGraph(RailwayData data) {
        this.data = data;
        List<int[]> lines = data.tracks.stream()
                .map(way ->
                        Arrays.stream(way.lines().get(0)).mapToInt(data::index).toArray())
                .toList();
        FlatCrossings crossings = new FlatCrossings(data, lines);
        firstArc = new int[data.nodeCount()];
        Arrays.fill(firstArc, -1);
        for (int way = 0; way < data.tracks.size(); way++) {
            int[] nodes = lines.get(way);
            for (int k = 1; k < nodes.length; k++) {
                int from = nodes[k - 1];
                for (int crossing : crossings.on(way, from, nodes[k])) {
                    addEdge(way, from, crossing);
                    from = crossing;
                }
                addEdge(way, from, nodes[k]);
            }
        }
    }

    private void addEdge(int way, int from, int to) {
        if (from < 0 || to < 0) {
            if (Math.max(from, to) >= 0) {
                cut.set(Math.max(from, to));
            }
            return;
        }
        int[] legs = leaving(from);
        // No real junction has more legs, and the turns of a node are found by trying all pairs.
        if (from == to
                || legs.length >= 12
                || leaving(to).length >= 12
                || Arrays.stream(legs).anyMatch(arc -> end(arc) == to)) {
            return;
        }
        ways.add(way);
        for (int node : new int[] {from, to}) {
            siblings.add(firstArc[node]);
            firstArc[node] = starts.size();
            starts.add(node);
        }
    }

    int edgeCount() {
        return ways.size();
    }

    int start(int arc) {
        return starts.getInt(arc);
    }

    int end(int arc) {
        return starts.getInt(arc ^ 1);
    }

    int[] leaving(int node) {
        int count = 0;
        for (int arc = firstArc[node]; arc >= 0; arc = siblings.getInt(arc)) {
            count++;
        }
        int[] arcs = new int[count];
        for (int arc = firstArc[node]; arc >= 0; arc = siblings.getInt(arc)) {
            arcs[--count] = arc;
        }
        return arcs;
    }

    /** The tags of the arc's way. */
    Map<String, String> tags(int arc) {
        return data.tracks.get(ways.getInt(arc / 2)).tags();
    }

    String mode(int arc) {
        return tags(arc).getOrDefault("railway", "");
    }

    /** Whether a way goes on from this node to one that the file lacks. */
    boolean isCut(int node) {
        return cut.get(node);
    }

    /** From the arc's start to its end, in metres east and north. */
    Vertex vector(int arc) {
        return data.vertex(new Location(data.lat(start(arc)), data.lon(start(arc))), end(arc));
    }

    double length(int arc) {
        Vertex vector = vector(arc);
        return Math.sqrt(vector.x() * vector.x() + vector.y() * vector.y());
    }

    double heading(int arc) {
        Vertex vector = vector(arc);
        return Math.atan2(vector.y(), vector.x());
    }

    /** The change of direction from one arc to the next, in radians; a left turn is positive. */
    double turn(int arc, int next) {
        return Vertex.turn(heading(arc), heading(next));
    }

    /** Whether a main signal at the arc's end faces a train on it. */
    boolean endsAtSignal(int arc) {
        Map<String, String> tags = data.tags(end(arc));
        if (!Tags.isMainSignal(tags)) {
            return false;
        }
        // Where two ways meet head on at a signal, both would claim it. It is taken to belong to the first.
        int first = leaving(end(arc))[0];
        return Tags.faces(tags, (first % 2 == 0) == (first != (arc ^ 1)));
    }

    /** The arcs that a train can take after this one. */
    int[] next(int arc) {
        int[] legs = leaving(end(arc));
        if (legs.length == 2 && ways.getInt(legs[0] / 2) == ways.getInt(legs[1] / 2)) {
            // Nearly all nodes lie inside a way, where no geometry is needed.
            return new int[] {legs[0] == (arc ^ 1) ? legs[1] : legs[0]};
        }
        return Junction.at(this, arc ^ 1).next(arc);
    }

    /** The straightest of them, or -1. */
    int straightOn(int arc) {
        int best = -1;
        for (int next : next(arc)) {
            if (best < 0 || Math.abs(turn(arc, next)) < Math.abs(turn(arc, best))) {
                best = next;
            }
        }
        return best;
    }
}
