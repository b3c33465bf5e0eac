package org.pointsman.infrastructure.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.infrastructure.dynamics.TrainClass;
import org.pointsman.station.model.Station.Location;

/**
 * The track of a station, from which its segments, itineraries and times are worked out.
 *
 * @param location the place on the globe of the point (0, 0) of the tracks' geometry
 * @param bufferStops the nodes at which a track ends for good
 * @param classes the classes of train; if there are none, the built-in ones apply
 * @param imported a fingerprint of each element as it was imported, by which later corrections are recognised
 */
public record Layout(
        String name,
        @Nullable String attribution,
        @Nullable Location location,
        List<Track> tracks,
        List<Switch> switches,
        List<Signal> signals,
        List<Detector> detectors,
        List<PlatformEdge> platforms,
        List<BufferStop> bufferStops,
        List<LineEnd> portals,
        List<TrainClass> classes,
        Interlocking interlocking,
        Map<String, String> imported) {
    public static final String FORMAT = "pointsman-layout/1";

    /** The most tracks, and the most elements of each other kind. */
    public static final int MOST_ELEMENTS = 5_000;

    /** A layout with the default classes and interlocking. */
    public static Layout of(
            String name,
            List<Track> tracks,
            List<Switch> switches,
            List<Signal> signals,
            List<Detector> detectors,
            List<BufferStop> bufferStops,
            List<LineEnd> portals) {
        return new Layout(
                name,
                null,
                null,
                tracks,
                switches,
                signals,
                detectors,
                List.of(),
                bufferStops,
                portals,
                List.of(),
                Interlocking.DEFAULT,
                Map.of());
    }

    public Layout withOrigin(@Nullable String credit, @Nullable Location place) {
        return new Layout(
                name,
                credit,
                place,
                tracks,
                switches,
                signals,
                detectors,
                platforms,
                bufferStops,
                portals,
                classes,
                interlocking,
                imported);
    }

    public Layout withPlatformsAndSignals(List<PlatformEdge> edges, List<Signal> posts) {
        return new Layout(
                name,
                attribution,
                location,
                tracks,
                switches,
                posts,
                detectors,
                edges,
                bufferStops,
                portals,
                classes,
                interlocking,
                imported);
    }

    /** With further classes of train. Each replaces the class of its id, if there is one. */
    public Layout withClasses(List<TrainClass> more) {
        Map<String, TrainClass> all = new LinkedHashMap<>();
        Stream.concat(trainClasses().stream(), more.stream()).forEach(each -> all.put(each.id(), each));
        return new Layout(
                name,
                attribution,
                location,
                tracks,
                switches,
                signals,
                detectors,
                platforms,
                bufferStops,
                portals,
                List.copyOf(all.values()),
                interlocking,
                imported);
    }

    public List<TrainClass> trainClasses() {
        return classes.isEmpty() ? TrainClass.BUILT_IN : classes;
    }

    /** How many guesses of each kind there are, such as "signal position" or "track speed". */
    public Map<String, Integer> guesses() {
        Map<String, Integer> counts = new LinkedHashMap<>();
        BiConsumer<String, List<String>> count =
                (kind, guessed) -> guessed.forEach(what -> counts.merge(kind + " " + what, 1, Integer::sum));
        signals.forEach(signal -> count.accept("signal", signal.guessed()));
        switches.forEach(points -> count.accept("switch", points.guessed()));
        tracks.forEach(track -> count.accept("track", track.guessed()));
        platforms.forEach(platform -> count.accept("platform", platform.guessed()));
        bufferStops.forEach(stop -> count.accept("buffer stop", stop.guessed()));
        portals.forEach(portal -> count.accept("portal", portal.guessed()));
        return counts;
    }
}
