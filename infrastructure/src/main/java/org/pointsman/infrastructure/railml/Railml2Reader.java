package org.pointsman.infrastructure.railml;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Warnings;
import org.pointsman.infrastructure.layout.Switch;
import org.pointsman.infrastructure.layout.Vertex;
import org.pointsman.infrastructure.railml.LayoutDraft.Label;
import org.pointsman.infrastructure.railml.SourceTrack.Port;
import org.pointsman.infrastructure.xml.XmlElement;

/** Reads the tracks of railML 2.x. */
final class Railml2Reader {
    private static final double FREE = Double.POSITIVE_INFINITY;

    private final LayoutDraft draft = new LayoutDraft();
    private final Warnings warnings;

    /** The track ends that a connection may refer to, by its id. */
    private final Map<String, Port> ends = new HashMap<>();

    private final Map<String, XmlElement> branchConnections = new HashMap<>();
    private final List<Crossing> crossings = new ArrayList<>();

    /** A switch or a crossing, at a cut of its track. */
    private record Crossing(XmlElement element, SourceTrack track, double at) {}

    private Railml2Reader(Warnings warnings) {
        this.warnings = warnings;
    }

    static LayoutDraft read(List<XmlElement> tracks, Warnings warnings) {
        Railml2Reader reader = new Railml2Reader(warnings);
        tracks.forEach(reader::track);
        tracks.forEach(reader::joinEnds);
        reader.crossings.forEach(reader::joinBranches);
        return reader.draft;
    }

    private void track(XmlElement element) {
        double origin = element.required("trackBegin").numberOr("pos", 0);
        SourceTrack track = new SourceTrack(
                element, Label.of(element).name(), element.required("trackEnd").number("pos") - origin);
        draft.add(element, track);
        track.usual = element.text("mainDir").equals("up")
                ? 1
                : element.text("mainDir").equals("down") ? -1 : 0;
        ToDoubleFunction<XmlElement> position = child -> track.clamp(child.number("pos") - origin);
        for (XmlElement points : Stream.concat(element.all("switch").stream(), element.all("crossing").stream())
                .toList()) {
            double at = track.cut(position.applyAsDouble(points));
            if (Double.isNaN(at)) {
                throw points.error("there is no room for this switch on its track", "Check its pos.");
            }
            crossings.add(new Crossing(points, track, at));
            points.all("connection").forEach(connection -> branchConnections.put(connection.id(), connection));
            locate(points, track, at);
        }
        for (boolean last : List.of(false, true)) {
            XmlElement end = element.required(last ? "trackEnd" : "trackBegin");
            locate(end, track, last ? track.length : 0);
            for (XmlElement kind : end.children()) {
                switch (kind.name()) {
                    case "connection" -> ends.put(kind.id(), track.end(last));
                    case "openEnd", "macroscopicNode" -> draft.openEnds.add(track.end(last));
                    case "bufferStop" -> draft.bufferStops.add(track.end(last));
                    default -> {}
                }
                if (List.of("openEnd", "bufferStop").contains(kind.name())
                        && !kind.text("id").isEmpty()) {
                    draft.nodeLabels.put(track.end(last), Label.of(kind));
                }
            }
        }
        for (String kind : List.of("radiusChange", "geoMapping")) {
            element.all(kind).forEach(child -> locate(child, track, position.applyAsDouble(child)));
        }
        speeds(element, track, position);
        element.all("signal").forEach(signal -> signal(signal, track, position.applyAsDouble(signal)));
        for (String kind : List.of("trainDetector", "trackCircuitBorder")) {
            element.all(kind)
                    .forEach(child -> draft.detectors.add(
                            new LayoutDraft.Spot(Label.of(child), track, position.applyAsDouble(child), true)));
        }
        for (XmlElement edge : element.all("platformEdge")) {
            double at = position.applyAsDouble(edge);
            double length = edge.numberOr("length", 0);
            // An edge runs up the track from its position, unless only the other way is there room for it.
            double from = edge.text("dir").equals("down") && at + length > track.length + 1 ? at - length : at;
            draft.platforms.add(new LayoutDraft.Edge(Label.of(edge), track, from, from + length, List.of()));
        }
    }

    private void signal(XmlElement signal, SourceTrack track, double position) {
        boolean main = List.of("main", "combined").contains(signal.text("type"))
                || (signal.text("type").isEmpty()
                        && List.of("exit", "home", "blocking", "intermediate").contains(signal.text("function")));
        if (main && List.of("up", "down").contains(signal.text("dir"))) {
            draft.signals.add(new LayoutDraft.Spot(
                    Label.of(signal), track, position, signal.text("dir").equals("up")));
        } else if (main) {
            warnings.warn(signal.diagnostic(
                    "the main signal \"" + signal.id() + "\" has no direction, and is left out",
                    "Give it dir=\"up\" or dir=\"down\"."));
        }
    }

    /** A change holds from its position onwards in its own direction. Of several at one place, the lowest speed counts. */
    private static void speeds(XmlElement element, SourceTrack track, ToDoubleFunction<XmlElement> position) {
        NavigableMap<Double, Double> up = new TreeMap<>();
        NavigableMap<Double, Double> down = new TreeMap<>();
        for (XmlElement change : element.all("speedChange")) {
            double speed = change.text("vMax").equals("end") ? 0 : change.number("vMax");
            if (speed >= 1 && speed <= 500) {
                (change.text("dir").equals("down") ? down : up).merge(position.applyAsDouble(change), speed, Math::min);
            }
        }
        up.forEach((at, speed) -> SourceTrack.set(track.upSpeeds, at, track.length, speed));
        down.descendingMap().forEach((at, speed) -> SourceTrack.set(track.downSpeeds, 0, at, speed));
        element.all("gradientChange")
                .forEach(change -> track.gradients.put(position.applyAsDouble(change), change.number("slope")));
    }

    private static void locate(XmlElement element, SourceTrack track, double position) {
        String[] parts = element.child("geoCoord")
                .map(coordinate -> coordinate.text("coord"))
                .orElse("")
                .split("[ ,]+", -1);
        if (parts.length >= 2 && parts[0].matches("-?\\d{1,8}(\\.\\d+)?") && parts[1].matches("-?\\d{1,8}(\\.\\d+)?")) {
            track.course.putIfAbsent(position, new Vertex(Double.parseDouble(parts[0]), Double.parseDouble(parts[1])));
        }
    }

    private void joinEnds(XmlElement track) {
        for (String side : List.of("trackBegin", "trackEnd")) {
            track.required(side).child("connection").ifPresent(connection -> {
                Port other = ends.get(connection.text("ref"));
                if (other != null) {
                    draft.joints.add(new LayoutDraft.Joint(requireNonNull(ends.get(connection.id())), other, FREE));
                } else if (!branchConnections.containsKey(connection.text("ref"))) {
                    draft.cutEnds.add(requireNonNull(ends.get(connection.id())));
                    warnOfLoose(connection);
                }
            });
        }
    }

    private void joinBranches(Crossing crossing) {
        XmlElement element = crossing.element;
        Port before = crossing.track.before(crossing.at);
        Port after = crossing.track.after(crossing.at);
        draft.nodeLabels.put(after, Label.of(element));
        draft.joints.add(new LayoutDraft.Joint(before, after, FREE));
        List<Port> branches = new ArrayList<>();
        List<LayoutDraft.Joint> curves = new ArrayList<>();
        for (XmlElement connection : element.all("connection")) {
            Port branch = branch(connection);
            if (branch != null) {
                String orientation = connection.text("orientation");
                boolean outgoing = orientation.equals("outgoing")
                        || (!orientation.equals("incoming")
                                && !element.text("dir").equals("down"));
                double speed = connection.numberOr("maxSpeed", 0);
                branches.add(branch);
                curves.add(new LayoutDraft.Joint(
                        outgoing ? before : after, branch, speed >= 1 && speed <= 500 ? speed : Double.NaN));
            }
        }
        if (element.name().equals("switch")) {
            draft.joints.addAll(curves);
        } else if (branches.size() == 2) {
            draft.joints.add(new LayoutDraft.Joint(branches.get(0), branches.get(1), FREE));
            int slips = List.of("simpleSwitchCrossing", "doubleSwitchCrossing").indexOf(element.text("type")) + 1;
            draft.joints.addAll(curves.subList(0, slips));
            // A speed of 0 only says that the two lines meet at this node.
            draft.joints.add(new LayoutDraft.Joint(after, branches.get(0), 0));
            if (slips == 1) {
                draft.guessedSlips.add(after);
            }
        }
    }

    /** The track end that a switch's connection leads to. Two switches that refer to one another get a track between. */
    private @Nullable Port branch(XmlElement connection) {
        String ref = connection.text("ref");
        if (!ends.containsKey(ref)
                && branchConnections.containsKey(ref)
                && !draft.tracks.containsKey(connection.id())) {
            SourceTrack between = new SourceTrack(connection, "", Switch.DEFAULT_CLEARANCE);
            between.guessedLength = true;
            draft.add(connection, between);
            ends.put(ref, between.end(false));
            ends.put(connection.id(), between.end(true));
        }
        if (!ends.containsKey(ref)) {
            warnOfLoose(connection);
        }
        return ends.get(ref);
    }

    private void warnOfLoose(XmlElement connection) {
        warnings.warn(connection.diagnostic(
                "the connection \"" + connection.text("id") + "\" leads to \"" + connection.text("ref")
                        + "\", which the file lacks",
                "The track is cut off there."));
    }
}
