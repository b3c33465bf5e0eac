package org.pointsman.infrastructure.railml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pointsman.infrastructure.layout.Layout;
import org.pointsman.infrastructure.railml.SourceTrack.Port;
import org.pointsman.infrastructure.xml.XmlElement;

/** What a railML reader has found, in terms that both versions share. Every track is cut before any port is named. */
final class LayoutDraft {
    final Map<String, SourceTrack> tracks = new LinkedHashMap<>();
    final List<Joint> joints = new ArrayList<>();
    final List<Spot> signals = new ArrayList<>();
    final List<Spot> detectors = new ArrayList<>();
    final List<Edge> platforms = new ArrayList<>();
    final Map<Port, Label> nodeLabels = new LinkedHashMap<>();
    final Set<Port> openEnds = new HashSet<>();

    /** The ends whose connection leads to something that the file, or the chosen station, lacks. */
    final Set<Port> cutEnds = new HashSet<>();

    final Set<Port> bufferStops = new HashSet<>();
    final Set<Port> guessedSlips = new HashSet<>();

    /** The routes that the file lists, each as the ids of its first and its last signal. */
    final List<List<String>> routes = new ArrayList<>();

    /** An element's id, which is unique, and its name, which may be empty or repeated. */
    record Label(String id, String name) {
        static Label of(XmlElement element) {
            return new Label(
                    element.id(),
                    element.child("name")
                            .map(name -> name.text("name"))
                            .orElse(element.text("name"))
                            .strip());
        }

        /** The name if no other of the labels has it, and else the id. */
        static Function<Label, String> shortest(Stream<Label> labels) {
            Map<String, Long> counts =
                    labels.distinct().collect(Collectors.groupingBy(Label::name, Collectors.counting()));
            return label -> !label.name.isEmpty() && counts.getOrDefault(label.name, 0L) == 1 ? label.name : label.id;
        }
    }

    /** Trains can pass between two ports. Straight joints are listed before diverging ones. */
    record Joint(Port one, Port other, double speed) {}

    /** A signal or a detector. */
    record Spot(Label label, SourceTrack track, double position, boolean up) {}

    /** A platform. Its ends are NaN if they are unknown. */
    record Edge(Label label, SourceTrack track, double from, double to, List<String> guessed) {}

    void add(XmlElement element, SourceTrack track) {
        if (tracks.put(track.id, track) != null) {
            throw element.error("the id \"" + track.id + "\" is used twice", "Give each track its own.");
        }
        if (tracks.size() > Layout.MOST_ELEMENTS) {
            throw element.error(
                    "the file has more than " + Layout.MOST_ELEMENTS + " tracks", "Export one station, not a network.");
        }
    }
}
