package org.pointsman.infrastructure.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A platform's tracks as one line, seen in one direction of running. Positions count from the start of the first arc.
 *
 * @param from where the platform begins for a train in this direction
 */
public record PlatformTrack(TrackGraph graph, List<Integer> arcs, double from, double to) {
    /** A signal this far beyond a platform's end still serves as the place where trains stop. */
    private static final double SIGNAL_BEYOND = 250;

    /** A signal this far short of a platform's end still counts as standing at the end. */
    private static final double SIGNAL_SHORT = 60;

    /** A place on an arc. */
    public record Place(int arc, double position) {}

    /** In the direction in which the platform's positions count. */
    public static PlatformTrack of(TrackGraph graph, PlatformEdge platform) {
        return new PlatformTrack(
                graph, requireNonNull(chain(graph, platform.tracks())), platform.from(), platform.to());
    }

    /** The arcs that run over the tracks in this order, or null if a train cannot do that. */
    static @Nullable List<Integer> chain(TrackGraph graph, List<String> tracks) {
        for (int backward = 0; backward < 2; backward++) {
            List<Integer> arcs = new ArrayList<>(List.of(graph.forward(tracks.get(0)) + backward));
            for (int k = 1; k == arcs.size() && k < tracks.size(); k++) {
                String wanted = tracks.get(k);
                graph.next(arcs.get(k - 1)).stream()
                        .filter(step -> graph.track(step.arc()).id().equals(wanted))
                        .findFirst()
                        .ifPresent(step -> arcs.add(step.arc()));
            }
            if (arcs.size() == tracks.size()) {
                return arcs;
            }
        }
        return null;
    }

    public double length() {
        return arcs.stream().mapToDouble(graph::length).sum();
    }

    public PlatformTrack reversed() {
        List<Integer> back = new ArrayList<>();
        arcs.forEach(arc -> back.add(0, arc ^ 1));
        return new PlatformTrack(graph, back, length() - to, length() - from);
    }

    public int lastArc() {
        return arcs.get(arcs.size() - 1);
    }

    /** The last position at which a train is clear of the switch ahead. */
    public double clearUntil() {
        return length() - graph.length(lastArc()) + graph.clearUntil(lastArc());
    }

    /** The signals that face a train, by position. */
    public NavigableMap<Double, Signal> signals() {
        NavigableMap<Double, Signal> found = new TreeMap<>();
        double offset = 0;
        for (int arc : arcs) {
            for (Signal signal : graph.signals(arc)) {
                found.put(offset + graph.position(signal), signal);
            }
            offset += graph.length(arc);
        }
        return found;
    }

    /** The position of the signal at which trains stop, or null if the platform's end has none. */
    public @Nullable Double signalAtEnd() {
        double end = Math.min(to, clearUntil());
        Double beyond = signals().ceilingKey(end - 5);
        if (beyond != null && beyond <= end + SIGNAL_BEYOND) {
            return beyond;
        }
        Double before = signals().lowerKey(end);
        return before != null && before >= end - Math.min(SIGNAL_SHORT, (to - from) / 4) ? before : null;
    }

    /** Where the head of a train that calls comes to stand. */
    public double stop() {
        Double signal = signalAtEnd();
        return Math.min(signal == null ? to : signal, clearUntil());
    }

    public Place place(double position) {
        double rest = position;
        for (int arc : arcs) {
            if (rest <= graph.length(arc) || arc == lastArc()) {
                return new Place(arc, Math.max(0, Math.min(rest, graph.length(arc))));
            }
            rest -= graph.length(arc);
        }
        throw new IllegalStateException("a platform has no track");
    }
}
