package org.pointsman.infrastructure.railml;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pointsman.infrastructure.railml.LayoutDraft.Label;
import org.pointsman.infrastructure.railml.SourceTrack.Port;
import org.pointsman.infrastructure.xml.XmlElement;

/** Reads the microscopic topology of railML 3.x, and what stands on it. */
final class Railml3Reader {
    private final XmlElement root;
    private final LayoutDraft draft = new LayoutDraft();

    /** A stretch of a net element. Its ends are NaN if the file does not give them on that element. */
    private record Reach(SourceTrack track, double from, double to, boolean up, boolean down) {}

    private Railml3Reader(XmlElement root) {
        this.root = root;
    }

    /** Takes only the net elements whose id is wanted. */
    static LayoutDraft read(XmlElement root, Predicate<String> wanted) {
        Railml3Reader reader = new Railml3Reader(root);
        NetElements.read(root, reader.draft);
        reader.draft.tracks.keySet().removeIf(wanted.negate());
        reader.relations();
        reader.ends();
        reader.signals();
        reader.alongTracks();
        return reader.draft;
    }

    private void relations() {
        Map<String, Double> curves = new HashMap<>();
        for (String kind : List.of("leftBranch", "rightBranch", "turningBranch")) {
            for (XmlElement branch : root.all(kind)) {
                double speed = Math.min(branch.numberOr("branchingSpeed", 999), branch.numberOr("joiningSpeed", 999));
                if (branch.numberOr("radius", 1) != 0) {
                    curves.put(
                            branch.text("netRelationRef"),
                            speed >= 1 && speed <= 500
                                    ? speed
                                    : branch.text("radius").isEmpty() ? Double.POSITIVE_INFINITY : Double.NaN);
                }
            }
        }
        for (boolean curved : List.of(false, true)) {
            for (XmlElement relation : root.all("netRelation")) {
                SourceTrack one = draft.tracks.get(relation.required("elementA").text("ref"));
                SourceTrack other =
                        draft.tracks.get(relation.required("elementB").text("ref"));
                if ((one == null) != (other == null)
                        && !relation.text(one == null ? "positionOnB" : "positionOnA")
                                .isEmpty()) {
                    draft.cutEnds.add(requireNonNull(one == null ? other : one)
                            .end(relation.number(one == null ? "positionOnB" : "positionOnA") > 0.5));
                }
                if (one != null && other != null && curves.containsKey(relation.text("id")) == curved) {
                    draft.joints.add(new LayoutDraft.Joint(
                            one.end(relation.number("positionOnA") > 0.5),
                            other.end(relation.number("positionOnB") > 0.5),
                            relation.text("navigability").equalsIgnoreCase("None")
                                    ? 0
                                    : curves.getOrDefault(relation.text("id"), Double.POSITIVE_INFINITY)));
                }
            }
        }
    }

    private void ends() {
        for (String kind : List.of("switchIS", "crossing", "bufferStop", "border")) {
            for (XmlElement element : root.all(kind)) {
                spots(element).stream().findFirst().ifPresent(spot -> {
                    boolean last = 2 * spot.position() > spot.track().length;
                    Port port = spot.track().end(last);
                    if (kind.equals("bufferStop")) {
                        draft.bufferStops.add(port);
                    } else if (kind.equals("border")
                            && (element.text("isOpenEnd").equals("true")
                                    || spot.position() == (last ? spot.track().length : 0))) {
                        draft.openEnds.add(port);
                    } else if (kind.equals("border")) {
                        return;
                    }
                    draft.nodeLabels.putIfAbsent(port, spot.label());
                });
            }
        }
    }

    private void signals() {
        Map<String, String> interlocked = new HashMap<>();
        Set<String> minor = new HashSet<>();
        List<String> minorKinds = List.of("distant", "shunting", "repeater", "barrage");
        for (XmlElement signal : root.all("signalIL")) {
            String physical = signal.child("refersTo")
                    .map(reference -> reference.text("ref"))
                    .orElse("");
            interlocked.put(signal.text("id"), physical);
            if (minorKinds.contains(signal.text("function"))) {
                minor.add(physical);
            }
        }
        for (XmlElement signal : root.all("signalIS")) {
            Optional<XmlElement> movement = signal.child("isTrainMovementSignal");
            boolean board = signal.children().stream()
                    .anyMatch(child ->
                            child.name().startsWith("is") && !child.name().equals("isEtcsSignal"));
            boolean main = movement.map(kind -> !minorKinds.contains(kind.text("type")))
                    .orElse(!board || interlocked.containsValue(signal.id()));
            if (main && !minor.contains(signal.id())) {
                spots(signal).stream().limit(1).forEach(draft.signals::add);
            }
        }
        root.all("trainDetectionElement")
                .forEach(detector -> spots(detector).stream().limit(1).forEach(draft.detectors::add));
        for (XmlElement route : root.all("route")) {
            List<String> ends = Stream.of("routeEntry", "routeExit")
                    .flatMap(end -> route.child(end).stream())
                    .flatMap(end -> end.child("refersTo").stream())
                    .map(reference -> interlocked.getOrDefault(reference.text("ref"), reference.text("ref")))
                    .toList();
            if (ends.size() == 2) {
                draft.routes.add(ends);
            }
        }
    }

    private void alongTracks() {
        for (XmlElement section : root.all("speedSection")) {
            double speed = section.numberOr("maxSpeed", 0);
            for (Reach reach : speed >= 1 && speed <= 500 ? reaches(section) : List.<Reach>of()) {
                if (reach.up) {
                    set(reach, reach.track.upSpeeds, speed);
                }
                if (reach.down) {
                    set(reach, reach.track.downSpeeds, speed);
                }
            }
        }
        for (XmlElement curve : root.all("gradientCurve")) {
            reaches(curve)
                    .forEach(reach ->
                            set(reach, reach.track.gradients, (reach.up ? 1 : -1) * curve.numberOr("gradient", 0)));
        }
        List<XmlElement> edges = root.all("platformEdge");
        for (XmlElement platform : edges.isEmpty() ? root.all("platform") : edges) {
            double length = platform.child("length")
                    .map(element -> element.numberOr("value", 0))
                    .orElse(0.0);
            reaches(platform).stream()
                    .max(Comparator.comparingDouble(reach -> Double.isNaN(reach.from) ? 0 : reach.to - reach.from))
                    .ifPresent(reach -> {
                        boolean placed = !Double.isNaN(reach.from);
                        double middle = reach.track.length / 2;
                        draft.platforms.add(new LayoutDraft.Edge(
                                Label.of(platform),
                                reach.track,
                                placed ? reach.from : middle - length / 2,
                                placed ? reach.to : middle + length / 2,
                                placed ? List.of() : List.of("position")));
                    });
        }
    }

    private static void set(Reach reach, NavigableMap<Double, Double> values, double value) {
        boolean whole = Double.isNaN(reach.from);
        SourceTrack.set(values, whole ? 0 : reach.from, whole ? reach.track.length : reach.to, value);
    }

    private List<LayoutDraft.Spot> spots(XmlElement element) {
        List<LayoutDraft.Spot> spots = new ArrayList<>();
        for (XmlElement location : element.all("spotLocation")) {
            SourceTrack track = draft.tracks.get(location.text("netElementRef"));
            if (track != null) {
                double position = location.text("intrinsicCoord").isEmpty()
                        ? location.numberOr("pos", 0)
                        : track.length * location.number("intrinsicCoord");
                spots.add(new LayoutDraft.Spot(
                        Label.of(element),
                        track,
                        track.clamp(position),
                        !location.text("applicationDirection").equals("reverse")));
            }
        }
        return spots;
    }

    private List<Reach> reaches(XmlElement element) {
        List<Reach> reaches = new ArrayList<>();
        for (XmlElement location : element.all("linearLocation")) {
            String direction = location.text("applicationDirection");
            for (XmlElement part : location.all("associatedNetElement")) {
                SourceTrack track = draft.tracks.get(part.text("netElementRef"));
                if (track != null) {
                    double one = track.length
                            * part.numberOr(
                                    "intrinsicCoordBegin", part.numberOr("posBegin", Double.NaN) / track.length);
                    double other = track.length
                            * part.numberOr("intrinsicCoordEnd", part.numberOr("posEnd", Double.NaN) / track.length);
                    // Some exports give positions along the whole line here, which say nothing about this element.
                    boolean on = Math.min(one, other) >= 0 && Math.max(one, other) <= track.length + 1;
                    boolean kept = !part.text("keepsOrientation").equals("false");
                    reaches.add(new Reach(
                            track,
                            on ? track.clamp(Math.min(one, other)) : Double.NaN,
                            on ? track.clamp(Math.max(one, other)) : Double.NaN,
                            !direction.equals(kept ? "reverse" : "normal"),
                            !direction.equals(kept ? "normal" : "reverse")));
                }
            }
        }
        return reaches;
    }
}
