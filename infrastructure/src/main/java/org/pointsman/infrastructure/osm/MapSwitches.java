package org.pointsman.infrastructure.osm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pointsman.infrastructure.layout.Switch;
import org.pointsman.infrastructure.layout.Track;
import org.pointsman.infrastructure.layout.Vertex;

/** Describes a junction of the map as a switch of the layout: its turns, their speeds and its fouling point. */
final class MapSwitches {
    /** The speed through the diverging side of the commonest switches. */
    private static final double DIVERGING_SPEED = 40;

    /** Trains on two tracks pass one another when their centres are this far apart. */
    private static final double CLEAR = 3.1;

    private final RailGraph graph;
    private final TrackChains tracks;

    MapSwitches(RailGraph graph, TrackChains tracks) {
        this.graph = graph;
        this.tracks = tracks;
    }

    List<Switch> all() {
        List<Switch> switches = new ArrayList<>();
        tracks.nodeNames().forEach((node, name) -> {
            if (tracks.legs(node).length > 2 || isDoubtfulDiamond(node)) {
                switches.add(describe(node, name));
            }
        });
        return switches;
    }

    /**
     * A flat diamond in a curve can be drawn so that a line is the straightest way across in one direction only. Such
     * a line is used only in that direction, unless the map says that trains usually run the other way.
     */
    private boolean isDoubtfulDiamond(int node) {
        int[] legs = tracks.legs(node);
        return legs.length > 0 && isDoubtfulDiamond(graph, legs[0]);
    }

    static boolean isDoubtfulDiamond(RailGraph graph, int leg) {
        List<Junction.Pair> lines = Junction.at(graph, leg).turns();
        return Tags.is(graph.data.tags(graph.start(leg)), "railway", "railway_crossing")
                && lines.size() == 2
                && lines.stream()
                        .anyMatch(line -> isStraightest(graph, line.one(), line.other())
                                != isStraightest(graph, line.other(), line.one()));
    }

    private static boolean isStraightest(RailGraph graph, int from, int to) {
        return Arrays.stream(graph.leaving(graph.start(from)))
                .allMatch(leg -> Math.abs(graph.turn(from ^ 1, leg)) >= Math.abs(graph.turn(from ^ 1, to)));
    }

    private Switch describe(int node, String name) {
        int[] legs = tracks.legs(node);
        Junction junction = Junction.at(graph, legs[0]);
        Set<String> guessed = new LinkedHashSet<>();
        if (junction.guess() != null) {
            guessed.add(junction.guess());
        }
        Map<String, String> tags = graph.data.tags(node);
        List<Switch.Turn> turns = new ArrayList<>();
        boolean oneWay = isDoubtfulDiamond(node);
        for (Junction.Pair pair : junction.turns()) {
            boolean turned = oneWay && !isStraightest(graph, pair.one(), pair.other());
            int from = turned ? pair.other() : pair.one();
            TrackChains.Spot one = tracks.spot(from);
            TrackChains.Spot other = tracks.spot(pair.one() + pair.other() - from);
            if (one == null || other == null) {
                continue;
            }
            // The leg leaves the node, so a usual direction along it is against the train that comes from it.
            oneWay &= Tags.usual(graph.tags(from)) != (from % 2 == 0 ? 1 : -1);
            boolean diverging = isDiverging(junction, pair, tags);
            double speed = Tags.speed(tags, diverging ? "railway:maxspeed:diverging" : "railway:maxspeed:straight");
            if (Double.isNaN(speed) && diverging && !(isLineWithSpeed(pair.one()) && isLineWithSpeed(pair.other()))) {
                speed = DIVERGING_SPEED;
                guessed.add("speed");
            }
            turns.add(
                    diverging ? turns.size() : 0,
                    new Switch.Turn(
                            one.track().id(),
                            other.track().id(),
                            Double.isNaN(speed) ? Double.POSITIVE_INFINITY : speed));
        }
        if (oneWay) {
            guessed.add("direction");
        }
        return new Switch(name, turns, clearance(legs), oneWay, List.copyOf(guessed));
    }

    private boolean isLineWithSpeed(int arc) {
        return !graph.tags(arc).containsKey("service") && Double.isFinite(Tags.speed(graph.tags(arc), true));
    }

    private boolean isDiverging(Junction junction, Junction.Pair pair, Map<String, String> tags) {
        List<Junction.Pair> rivals = junction.turns().stream()
                .filter(other -> !other.equals(pair) && (other.has(pair.one()) || other.has(pair.other())))
                .toList();
        if (junction.turns().size() == 2
                && rivals.size() == 1
                && Tags.is(tags, "railway:turnout_side", "left", "right")) {
            Junction.Pair rival = rivals.get(0);
            int toe = rival.has(pair.one()) ? pair.one() : pair.other();
            boolean left = graph.turn(toe ^ 1, pair.one() + pair.other() - toe)
                    > graph.turn(toe ^ 1, rival.one() + rival.other() - toe);
            return left == Tags.is(tags, "railway:turnout_side", "left");
        }
        return rivals.stream().anyMatch(rival -> rival.angle() < pair.angle());
    }

    /** How far from the node all legs that leave side by side have drawn apart, between 15 and 80 m. */
    private double clearance(int[] legs) {
        int distance = 15;
        for (int one : legs) {
            for (int other : legs) {
                while (one < other
                        && distance < 80
                        && Math.cos(graph.turn(one, other)) > 0
                        && offset(one, distance).distance(offset(other, distance)) < CLEAR) {
                    distance += 5;
                }
            }
        }
        return distance;
    }

    /** From the node to the point that far along a leg. Past the leg's track it is continued in a straight line. */
    private Vertex offset(int leg, double distance) {
        TrackChains.Spot spot = requireNonNull(tracks.spot(leg));
        Track track = spot.track();
        double reach = Math.min(distance, track.length());
        Vertex start = track.pointAt(spot.start());
        Vertex end = start.towards(track.pointAt(spot.forward() ? reach : track.length() - reach), distance / reach);
        return new Vertex(end.x() - start.x(), end.y() - start.y());
    }
}
