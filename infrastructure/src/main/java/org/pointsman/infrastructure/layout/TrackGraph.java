package org.pointsman.infrastructure.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A layout's tracks as a directed graph. An <em>arc</em> is a track in one direction: twice the track's index for
 * forward, and one more for backward, so {@code arc ^ 1} is the opposite arc.
 */
public final class TrackGraph {
    /** A switch's blades and the joint before them take this much of the track that leads to it. */
    private static final double TOE = 5;

    private final Layout layout;
    private final Map<String, Integer> indices = new HashMap<>();
    private final Map<String, List<Integer>> leaving = new LinkedHashMap<>();
    private final Map<String, Switch> switches = new HashMap<>();
    private final Map<String, LineEnd> portals = new HashMap<>();
    private final List<List<Step>> steps = new ArrayList<>();
    private final List<List<Signal>> signals = new ArrayList<>();
    private final List<NavigableSet<Double>> detectors = new ArrayList<>();

    /** A way on from the end of an arc, with the speed limit of that turn. */
    public record Step(int arc, double speed) {}

    public TrackGraph(Layout layout) {
        this.layout = layout;
        for (Track track : layout.tracks()) {
            indices.put(track.id(), indices.size());
            for (String node : List.of(track.from(), track.to())) {
                leaving.computeIfAbsent(node, unused -> new ArrayList<>()).add(steps.size());
                steps.add(new ArrayList<>());
                signals.add(new ArrayList<>());
                detectors.add(new TreeSet<>());
            }
        }
        layout.portals().forEach(portal -> portals.put(portal.node(), portal));
        for (Switch points : layout.switches()) {
            switches.put(points.id(), points);
            points.turns()
                    .forEach(turn ->
                            join(arcFrom(points.id(), turn.one()), arcFrom(points.id(), turn.other()), turn.speed()));
        }
        leaving.forEach((node, arcs) -> {
            if (arcs.size() == 2 && !switches.containsKey(node)) {
                join(arcs.get(0), arcs.get(1), Double.POSITIVE_INFINITY);
            }
        });
        layout.signals().forEach(signal -> signals.get(arc(signal)).add(signal));
        signals.forEach(facing -> facing.sort(Comparator.comparingDouble(this::position)));
        for (Detector detector : layout.detectors()) {
            int arc = forward(detector.track());
            detectors.get(arc).add(detector.at());
            detectors.get(arc ^ 1).add(length(arc) - detector.at());
        }
    }

    private void join(int one, int other, double speed) {
        steps.get(one ^ 1).add(new Step(other, speed));
        steps.get(other ^ 1).add(new Step(one, speed));
    }

    public Layout layout() {
        return layout;
    }

    public int arcCount() {
        return steps.size();
    }

    public int forward(String track) {
        return 2 * requireNonNull(indices.get(track), track);
    }

    public int arcFrom(String node, String track) {
        int arc = forward(track);
        return start(arc).equals(node) ? arc : arc ^ 1;
    }

    public int arc(Signal signal) {
        return forward(signal.track()) + (signal.forward() ? 0 : 1);
    }

    public Track track(int arc) {
        return layout.tracks().get(arc / 2);
    }

    public double length(int arc) {
        return track(arc).length();
    }

    public String start(int arc) {
        return arc % 2 == 0 ? track(arc).from() : track(arc).to();
    }

    public String end(int arc) {
        return start(arc ^ 1);
    }

    public List<Integer> leaving(String node) {
        return leaving.getOrDefault(node, List.of());
    }

    public List<Step> next(int arc) {
        return steps.get(arc);
    }

    /** The arc that goes straight on from this one, or -1. Of the turns that share a leg, the first listed is straight. */
    public int straightOn(int arc) {
        return next(arc).isEmpty() || next(next(arc).get(0).arc ^ 1).get(0).arc != (arc ^ 1)
                ? -1
                : next(arc).get(0).arc;
    }

    /** Whether trains may take a step from the arc. At a one-way switch the track allows more than they do. */
    public boolean allows(int arc, Step step) {
        Switch points = switchAtEnd(arc);
        return points == null
                || !points.oneWay()
                || points.turns().stream()
                        .anyMatch(turn -> turn.one().equals(track(arc).id())
                                && turn.other().equals(track(step.arc).id()));
    }

    public @Nullable Switch switchAtEnd(int arc) {
        return switches.get(end(arc));
    }

    public @Nullable LineEnd portalAtEnd(int arc) {
        return portals.get(end(arc));
    }

    /** Whether the arc ends at a buffer stop, or at least leads nowhere. */
    public boolean isDeadEnd(int arc) {
        return next(arc).isEmpty() && portalAtEnd(arc) == null;
    }

    /** Turns a position on the arc into one on its track, or the other way round. */
    public double along(int arc, double position) {
        return arc % 2 == 0 ? position : length(arc) - position;
    }

    /** The signals that face a train on the arc, in running order. */
    public List<Signal> signals(int arc) {
        return signals.get(arc);
    }

    /** Where a signal stands on the arc that it faces. */
    public double position(Signal signal) {
        return along(arc(signal), signal.at());
    }

    public NavigableSet<Double> detectors(int arc) {
        return detectors.get(arc);
    }

    /**
     * The last position on the arc at which a train is clear of the switch at its end. That is the last detector or
     * else the fouling point, unless a signal stands nearer still, since signals are built in the clear.
     */
    public double clearUntil(int arc) {
        double own = foulingDistance(arc);
        double opposite = foulingDistance(arc ^ 1);
        double length = length(arc);
        // On a crossover the two switches share the track between them.
        return own + opposite > length ? length * opposite / (own + opposite) : length - own;
    }

    /** The first position on the arc at which a train is clear of the switch at its start. */
    public double clearFrom(int arc) {
        return length(arc) - clearUntil(arc ^ 1);
    }

    /** How far before the arc's end a train fouls the switch there, or another that follows closely. */
    public double foulingDistance(int arc) {
        double distance = ownZone(arc);
        for (Step step : switchAtEnd(arc) == null ? List.<Step>of() : next(arc)) {
            distance = Math.max(distance, ownZone(step.arc) - length(step.arc));
        }
        for (Signal signal : signals(arc)) {
            distance = Math.min(distance, length(arc) - position(signal));
        }
        return switchAtEnd(arc) == null ? 0 : Math.max(distance, Math.min(1, length(arc) / 4));
    }

    private double ownZone(int arc) {
        Switch points = switchAtEnd(arc);
        if (points == null) {
            return 0;
        }
        double length = length(arc);
        boolean toe = next(arc).size() == points.turns().size();
        double zone = toe ? TOE : points.clearance();
        Double detector = detectors(arc).lower(length);
        if (detector != null && length - detector < 3 * Switch.DEFAULT_CLEARANCE) {
            zone = length - detector;
        }
        return zone;
    }

    /** Names the node at the end of an arc for a message, with the map's id if it has one. */
    public String describeEnd(int arc) {
        List<Vertex> points = track(arc).points();
        long node = points.isEmpty()
                ? 0
                : points.get(arc % 2 == 0 ? points.size() - 1 : 0).mapNode();
        return node == 0 ? "node \"" + end(arc) + "\"" : "map node " + node;
    }
}
