package org.pointsman.infrastructure.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pointsman.infrastructure.dynamics.TrainClass;

/** Adds the main signals that an imported layout lacks, and marks them as guesses. */
public final class SignalPlacer {
    /** How far a home signal stands before the switch or platform that it protects. */
    private static final double OVERLAP = 50;

    /** Where a source has no signals at all, plain track on which a train can wait gets one at its end. */
    private static final double BLOCK = TrainClass.SUBURBAN.length();

    private final TrackGraph graph;
    private final List<Signal> signals;
    private final Set<String> ids = new HashSet<>();
    private final Map<Integer, Double> platformStarts = new HashMap<>();

    private SignalPlacer(Layout layout) {
        graph = new TrackGraph(layout);
        signals = new ArrayList<>(layout.signals());
        signals.forEach(signal -> ids.add(signal.id()));
    }

    public static Layout complete(Layout layout) {
        SignalPlacer placer = new SignalPlacer(layout);
        for (PlatformEdge platform : layout.platforms()) {
            PlatformTrack track = PlatformTrack.of(placer.graph, platform);
            placer.startingSignal(platform, track);
            placer.startingSignal(platform, track.reversed());
        }
        layout.portals().forEach(placer::homeSignal);
        if (layout.signals().isEmpty()) {
            placer.blockSignals();
        }
        return layout.withPlatformsAndSignals(layout.platforms(), placer.signals);
    }

    private void startingSignal(PlatformEdge platform, PlatformTrack track) {
        track.arcs().forEach(arc -> platformStarts.merge(arc, 0.0, Math::min));
        PlatformTrack.Place start = track.place(track.from());
        platformStarts.put(start.arc(), start.position());
        if (track.signalAtEnd() == null
                && track.signals().ceilingKey(track.to()) == null
                && !graph.isDeadEnd(track.lastArc())) {
            PlatformTrack.Place end = track.place(track.stop());
            add(platform.id() + Compass.ofEnd(graph, track), end.arc(), end.position());
        }
    }

    private void homeSignal(LineEnd portal) {
        int arc = graph.leaving(portal.node()).get(0);
        double position =
                Math.min(graph.clearUntil(arc), platformStarts.getOrDefault(arc, Double.POSITIVE_INFINITY)) - OVERLAP;
        if (portal.usual().includes(true) && position >= 20 && reachesPlatformUnsignalled(arc)) {
            add("H" + portal.id(), arc, position);
        }
    }

    private boolean reachesPlatformUnsignalled(int first) {
        Set<Integer> seen = new HashSet<>(List.of(first));
        Deque<Integer> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            int arc = open.remove();
            List<Signal> facing = graph.signals(arc);
            Double platform = platformStarts.get(arc);
            if (platform != null && (facing.isEmpty() || graph.position(facing.get(0)) > platform)) {
                return true;
            }
            if (facing.isEmpty()) {
                graph.next(arc).stream()
                        .map(TrackGraph.Step::arc)
                        .filter(seen::add)
                        .forEach(open::add);
            }
        }
        return false;
    }

    private void blockSignals() {
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            boolean inner = !graph.next(arc).isEmpty() && !graph.next(arc ^ 1).isEmpty();
            if (inner && !platformStarts.containsKey(arc) && graph.clearUntil(arc) - graph.clearFrom(arc) >= BLOCK) {
                add("B" + graph.end(arc), arc, graph.clearUntil(arc));
            }
        }
    }

    private void add(String name, int arc, double position) {
        double at = graph.along(arc, position);
        // Whole metres, rounded away from the switch ahead.
        double rounded = Math.min(graph.length(arc), arc % 2 == 0 ? Math.floor(at + 0.01) : Math.ceil(at - 0.01));
        signals.add(
                new Signal(Names.unique(name, ids), graph.track(arc).id(), rounded, arc % 2 == 0, List.of("position")));
    }
}
