package org.pointsman.infrastructure.railml;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pointsman.infrastructure.layout.Vertex;
import org.pointsman.infrastructure.xml.XmlElement;

/** Finds the length and the course of each microscopic net element of railML 3, which files give in several ways. */
final class NetElements {
    private NetElements() {}

    static void read(XmlElement root, LayoutDraft draft) {
        Set<String> micro = root.all("level").stream()
                .filter(level -> level.text("descriptionLevel").equalsIgnoreCase("Micro"))
                .flatMap(level -> level.all("networkResource").stream())
                .map(resource -> resource.text("ref"))
                .collect(Collectors.toSet());
        List<XmlElement> elements = root.all("netElement").stream()
                .filter(element ->
                        micro.isEmpty() ? element.all("elementPart").isEmpty() : micro.contains(element.id()))
                .toList();
        Map<String, List<Vertex>> courses = new HashMap<>();
        elements.forEach(element -> courses.put(element.id(), vertices(element.all("geometricCoordinate"))));
        for (XmlElement drawn : root.all("linearElementProjection")) {
            List<Vertex> line = vertices(drawn.all("coordinate"));
            List<Vertex> own = courses.getOrDefault(drawn.text("refersToElement"), List.of());
            if (own.size() < 2 || (line.size() > 2 && line.get(0).distance(own.get(0)) < 1)) {
                courses.replace(drawn.text("refersToElement"), line);
            }
        }
        Map<String, Double> ofTracks = new HashMap<>();
        Set<String> shared = new HashSet<>();
        for (XmlElement track : root.all("track")) {
            List<String> parts = track.all("associatedNetElement").stream()
                    .map(part -> part.text("netElementRef"))
                    .distinct()
                    .toList();
            double length = track.child("length")
                    .map(element -> element.numberOr("value", 0))
                    .orElse(0.0);
            double drawn = parts.stream()
                    .mapToDouble(part -> length(courses.getOrDefault(part, List.of())))
                    .sum();
            for (String part : length > 0 ? parts : List.<String>of()) {
                ofTracks.put(
                        part,
                        length
                                * (drawn > 0
                                        ? length(courses.getOrDefault(part, List.of())) / drawn
                                        : 1.0 / parts.size()));
                if (parts.size() > 1) {
                    shared.add(part);
                }
            }
        }
        for (XmlElement element : elements) {
            List<Vertex> course = courses.getOrDefault(element.id(), List.of());
            DoubleSummaryStatistics measures = element.all("linearCoordinate").stream()
                    .mapToDouble(at -> at.numberOr("measure", 0))
                    .summaryStatistics();
            double measured = measures.getCount() > 1 ? measures.getMax() - measures.getMin() : 0;
            double length = element.numberOr(
                    "length", ofTracks.getOrDefault(element.id(), measured >= 5 ? measured : length(course)));
            if (length == 0) {
                throw element.error(
                        "the net element \"" + element.id() + "\" has no length",
                        "Give it a length attribute, in metres.");
            }
            SourceTrack track = new SourceTrack(element, "", length);
            track.guessedLength = element.text("length").isEmpty()
                    && (shared.contains(element.id()) || !ofTracks.containsKey(element.id()));
            for (int k = 0; k < course.size() && length(course) > 0; k++) {
                track.course.put(
                        track.clamp(track.length * length(course.subList(0, k + 1)) / length(course)), course.get(k));
            }
            draft.add(element, track);
        }
    }

    private static List<Vertex> vertices(List<XmlElement> coordinates) {
        return coordinates.stream()
                .limit(1_000)
                .map(at -> new Vertex(at.numberOr("x", 0), at.numberOr("y", 0)))
                .toList();
    }

    private static double length(List<Vertex> line) {
        return IntStream.range(1, line.size())
                .mapToDouble(k -> line.get(k).distance(line.get(k - 1)))
                .sum();
    }
}
