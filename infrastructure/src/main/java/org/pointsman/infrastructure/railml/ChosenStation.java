package org.pointsman.infrastructure.railml;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.Spelling;
import org.pointsman.common.input.Warnings;
import org.pointsman.infrastructure.layout.Names;
import org.pointsman.infrastructure.xml.XmlElement;

/**
 * The part of a railML file that becomes the layout.
 *
 * @param tracks the ids of its tracks or net elements, or none for the whole file
 */
record ChosenStation(String name, Set<String> tracks) {
    static ChosenStation of(XmlElement root, @Nullable String wanted, Warnings warnings) {
        List<XmlElement> points = Stream.concat(root.all("ocp").stream(), root.all("operationalPoint").stream())
                .toList();
        List<XmlElement> withTracks =
                points.stream().filter(point -> !tracks(point).isEmpty()).toList();
        List<String> names = withTracks.stream().map(ChosenStation::name).toList();
        if (wanted != null) {
            return withTracks.stream()
                    .filter(point ->
                            point.id().equals(wanted) || Names.key(name(point)).equals(Names.key(wanted)))
                    .findFirst()
                    .map(point -> new ChosenStation(name(point), tracks(point)))
                    .orElseThrow(() -> root.error(
                            "the file assigns no track to a station \"" + wanted + "\"",
                            names.isEmpty() ? "Leave --station out." : Spelling.suggest(wanted, names)));
        }
        if (names.size() > 1) {
            warnings.warn(Diagnostic.of(
                    root.source().name(),
                    "the file has " + names.size() + " stations, which are taken as one: "
                            + names.stream().limit(20).collect(Collectors.joining("; ")),
                    "A train calls only once in a layout. Take one station with --station NAME."));
        }
        String stem = root.source().name().replaceAll(".*[/\\\\]|\\.[^.]*$", "");
        return new ChosenStation(
                points.size() == 1 ? name(points.get(0)) : stem.isBlank() ? "Station" : stem, Set.of());
    }

    boolean has(String track) {
        return tracks.isEmpty() || tracks.contains(track);
    }

    private static String name(XmlElement point) {
        String name = LayoutDraft.Label.of(point).name();
        return name.isEmpty() ? point.id() : name;
    }

    private static Set<String> tracks(XmlElement point) {
        return Stream.concat(
                        point.all("associatedNetElement").stream().map(part -> part.text("netElementRef")),
                        point.all("trackRef").stream().map(track -> track.text("ref")))
                .collect(Collectors.toSet());
    }
}
