package org.pointsman.infrastructure.railml;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pointsman.infrastructure.layout.BufferStop;
import org.pointsman.infrastructure.layout.LineEnd;
import org.pointsman.infrastructure.layout.Names;
import org.pointsman.infrastructure.layout.Switch;
import org.pointsman.infrastructure.layout.Track;
import org.pointsman.infrastructure.layout.Vertex;
import org.pointsman.infrastructure.railml.LayoutDraft.Label;
import org.pointsman.infrastructure.railml.SourceTrack.Port;

/** Turns a draft's pieces and joints into the tracks, switches and ends of a layout. */
final class DraftTracks {
    private static final double DIVERGING_SPEED = 40;

    final List<Track> tracks = new ArrayList<>();
    final List<Switch> switches = new ArrayList<>();
    final List<BufferStop> bufferStops = new ArrayList<>();
    final List<LineEnd> portals = new ArrayList<>();

    private final LayoutDraft draft;
    private final Map<Port, List<Port>> nodes = new LinkedHashMap<>();
    private final Map<Port, String> nodeNames = new HashMap<>();
    private final Map<Port, String> trackNames = new HashMap<>();

    /** The speed is that of track for which the file has none. */
    DraftTracks(LayoutDraft draft, double speed) {
        this.draft = draft;
        Set<String> taken = new HashSet<>();
        for (SourceTrack track : draft.tracks.values()) {
            for (double start : track.cuts) {
                String id = Names.unique(
                        track.cuts.size() == 1
                                ? track.id
                                : track.id + "."
                                        + track.cuts.headSet(start, true).size(),
                        taken);
                for (Port port : List.of(new Port(track, start, false), new Port(track, start, true))) {
                    nodes.put(port, new ArrayList<>(List.of(port)));
                    trackNames.put(port, id);
                }
            }
        }
        draft.joints.forEach(joint -> unite(joint.one(), joint.other()));
        Function<Label, String> naming = Label.shortest(draft.nodeLabels.values().stream());
        Set<String> names = new HashSet<>();
        nodes.forEach((port, legs) -> {
            if (!nodeNames.containsKey(port)) {
                String name = Names.unique(
                        legs.stream()
                                .map(draft.nodeLabels::get)
                                .filter(Objects::nonNull)
                                .map(naming)
                                .findFirst()
                                .orElse(trackNames.get(port) + (port.atEnd() ? "-end" : "-begin")),
                        names);
                legs.forEach(leg -> nodeNames.put(leg, name));
                addNode(name, legs);
            }
        });
        draft.tracks.values().forEach(track -> track.cuts.forEach(start -> tracks.add(piece(track, start, speed))));
        if (!isSurveyed()) {
            tracks.replaceAll(track -> new Track(
                    track.id(),
                    track.from(),
                    track.to(),
                    track.length(),
                    track.stretches(),
                    track.usual(),
                    List.of(),
                    track.guessed()));
        }
    }

    private void unite(Port one, Port other) {
        List<Port> kept = requireNonNull(nodes.get(one));
        List<Port> joining = requireNonNull(nodes.get(other));
        if (!kept.contains(other)) {
            kept.addAll(joining);
            joining.forEach(port -> nodes.put(port, kept));
        }
    }

    private void addNode(String name, List<Port> legs) {
        Port first = legs.get(0);
        if (legs.size() == 1 && draft.bufferStops.contains(first)) {
            bufferStops.add(new BufferStop(name, List.of()));
        } else if (legs.size() == 1
                && !draft.openEnds.isEmpty()
                && !draft.openEnds.contains(first)
                && !draft.cutEnds.contains(first)) {
            // A file that marks its open ends would have marked this one.
            bufferStops.add(new BufferStop(name, List.of("position")));
        } else if (legs.size() == 1) {
            int outwards = first.atEnd() ? first.track().usual : -first.track().usual;
            portals.add(new LineEnd(
                    name,
                    name,
                    outwards == 0 ? LineEnd.Usual.BOTH : outwards > 0 ? LineEnd.Usual.OUT : LineEnd.Usual.IN,
                    false,
                    null,
                    List.of(),
                    draft.openEnds.contains(first) ? List.of() : List.of("open end")));
        } else {
            Set<String> guessed = new LinkedHashSet<>(
                    Collections.disjoint(legs, draft.guessedSlips) ? List.of() : List.of("slip side"));
            Set<Set<Port>> seen = new HashSet<>();
            List<Switch.Turn> turns = new ArrayList<>();
            for (LayoutDraft.Joint joint : draft.joints) {
                if (joint.speed() != 0
                        && legs.contains(joint.one())
                        && !joint.one().equals(joint.other())
                        && seen.add(Set.of(joint.one(), joint.other()))) {
                    guessed.addAll(Double.isNaN(joint.speed()) ? List.of("speed") : List.of());
                    turns.add(new Switch.Turn(
                            trackName(joint.one()),
                            trackName(joint.other()),
                            Double.isNaN(joint.speed()) ? DIVERGING_SPEED : joint.speed()));
                }
            }
            if (legs.size() > 2 || turns.isEmpty()) {
                switches.add(new Switch(name, turns, Switch.DEFAULT_CLEARANCE, List.copyOf(guessed)));
            }
        }
    }

    private Track piece(SourceTrack track, double from, double fallback) {
        double to = track.pieceEnd(from);
        NavigableSet<Double> changes = new TreeSet<>(List.of(from));
        Stream.of(track.upSpeeds, track.downSpeeds, track.gradients)
                .forEach(values -> changes.addAll(values.subMap(from, to).keySet()));
        Set<String> guessed = new LinkedHashSet<>(track.guessedLength ? List.of("length") : List.of());
        List<Track.Stretch> stretches = new ArrayList<>();
        for (double at : changes) {
            double up = SourceTrack.at(track.upSpeeds, at);
            double down = SourceTrack.at(track.downSpeeds, at);
            guessed.addAll(Double.isNaN(up) && Double.isNaN(down) ? List.of("speed") : List.of());
            up = !Double.isNaN(up) ? up : Double.isNaN(down) ? fallback : down;
            down = Double.isNaN(down) ? up : down;
            double gradient = Math.max(-150, Math.min(150, SourceTrack.at(track.gradients, at)));
            Track.Stretch last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
            if (last == null || !last.equals(new Track.Stretch(last.at(), up, down, gradient))) {
                stretches.add(new Track.Stretch(SourceTrack.tenths(at - from), up, down, gradient));
            }
        }
        List<Vertex> points = track.points(from, to).stream()
                .map(at -> new Vertex(SourceTrack.tenths(at.x()), SourceTrack.tenths(at.y())))
                .toList();
        return new Track(
                trackName(track.after(from)),
                requireNonNull(nodeNames.get(track.after(from))),
                requireNonNull(nodeNames.get(track.before(to))),
                SourceTrack.tenths(to - from),
                stretches,
                track.usual,
                points,
                List.copyOf(guessed));
    }

    /** Coordinates are kept only if every track has some, they are not degrees, and tracks meet where their nodes do. */
    private boolean isSurveyed() {
        Map<String, Vertex> places = new HashMap<>();
        for (Track track : tracks) {
            List<Vertex> points = track.points();
            if (points.isEmpty()) {
                return false;
            }
            Vertex first = points.get(0);
            Vertex last = points.get(points.size() - 1);
            if (first.distance(last) < track.length() / 50
                    || places.computeIfAbsent(track.from(), unused -> first).distance(first) > 10
                    || places.computeIfAbsent(track.to(), unused -> last).distance(last) > 10) {
                return false;
            }
        }
        return true;
    }

    private String trackName(Port port) {
        return requireNonNull(trackNames.get(port));
    }

    /** The layout's track at a position of a source track. At a cut, it is the one that a train comes from. */
    String trackAt(SourceTrack track, double position, boolean up) {
        return trackName(track.after(pieceStart(track, position, up)));
    }

    static double pieceStart(SourceTrack track, double position, boolean up) {
        return Objects.requireNonNullElse(up ? track.cuts.lower(position) : track.cuts.floor(position), 0.0);
    }
}
