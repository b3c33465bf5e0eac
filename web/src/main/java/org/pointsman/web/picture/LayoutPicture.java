package org.pointsman.web.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.text.Wording;
import org.pointsman.infrastructure.build.BuiltStation;
import org.pointsman.infrastructure.dynamics.RunningPath;
import org.pointsman.infrastructure.layout.Layout;
import org.pointsman.infrastructure.layout.LineEnd;
import org.pointsman.infrastructure.layout.PlatformEdge;
import org.pointsman.infrastructure.layout.PlatformTrack;
import org.pointsman.infrastructure.layout.Signal;
import org.pointsman.infrastructure.layout.Track;
import org.pointsman.infrastructure.layout.TrackGraph;
import org.pointsman.infrastructure.layout.Vertex;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timing;

/**
 * What the page of {@code build} draws. Places on the map are [x, y] in metres east and north, and integers refer to
 * segments and flags by their place in their list.
 *
 * @param usual the usual direction of each of the layout's portals
 * @param tracks all of the layout, also what no itinerary uses; none if it has no geometry
 */
public record LayoutPicture(
        Drawing station,
        @Nullable String attribution,
        List<String> categories,
        List<MappedTrack> tracks,
        List<List<List<double[]>>> segments,
        List<MappedFlag> flags,
        List<MappedPlatform> platforms,
        Map<String, String> usual,
        List<Guess> guesses,
        List<TimedItinerary> itineraries) {
    private static final int PROFILE_POINTS = 32;

    /** A track's course. */
    public record MappedTrack(String id, List<double[]> line, boolean guessedSpeed) {}

    /** A flag, with a point just behind it that gives its direction. Those at buffer stops and sections may be no signal. */
    public record MappedFlag(List<double[]> line, boolean signal, boolean guessed) {}

    /** A platform or section. */
    public record MappedPlatform(@Nullable Double length, boolean section, boolean guessed) {}

    /** What was guessed of one element of the layout, and where on the map that is, if anywhere. */
    public record Guess(String kind, String id, List<String> what, List<double[]> at) {}

    /** An itinerary, with where each of its segments begins and ends, and a run for each category. */
    public record TimedItinerary(
            @Nullable Double maxLength,
            double length,
            List<double[]> spans,
            List<double[]> limits,
            List<CategoryRun> runs) {}

    /** The speeds are in km/h and the head's times in seconds from the start of the move, at even steps. */
    public record CategoryRun(int runTime, List<Integer> releases, long trainLength, long[] speeds, long[] times) {}

    public static LayoutPicture of(BuiltStation built) {
        Layout layout = built.layout();
        Station station = built.station();
        boolean mapped =
                layout.tracks().stream().noneMatch(track -> track.points().isEmpty());
        Function<BuiltStation.Extent, List<double[]>> line =
                extent -> mapped ? line(extent.track(), extent.from(), extent.to()) : List.of();
        Set<String> signals = layout.signals().stream().map(Signal::id).collect(Collectors.toSet());
        Set<String> placed = layout.signals().stream()
                .filter(signal -> !signal.guessed().isEmpty())
                .map(Signal::id)
                .collect(Collectors.toSet());
        Set<String> doubtful = layout.platforms().stream()
                .filter(edge -> !edge.guessed().isEmpty())
                .map(PlatformEdge::id)
                .collect(Collectors.toSet());
        return new LayoutPicture(
                Drawing.of(station),
                layout.attribution(),
                built.categories(),
                layout.tracks().stream()
                        .filter(track -> mapped)
                        .map(track -> new MappedTrack(
                                track.id(),
                                line(track, 0, track.length()),
                                !track.guessed().isEmpty()))
                        .toList(),
                station.segments().stream()
                        .map(segment ->
                                built.extents(segment).stream().map(line).toList())
                        .toList(),
                station.flags().stream()
                        .map(flag -> new MappedFlag(
                                line.apply(built.extent(flag)),
                                signals.contains(flag.id()),
                                placed.contains(flag.id())))
                        .toList(),
                station.platforms().stream()
                        .map(platform -> new MappedPlatform(
                                platform.length(), platform.partOf() != null, doubtful.contains(platform.id())))
                        .toList(),
                layout.portals().stream()
                        .collect(Collectors.toMap(LineEnd::id, portal -> Wording.lowerCase(portal.usual()))),
                guesses(layout, mapped),
                station.itineraries().stream()
                        .map(itinerary -> timed(built, itinerary))
                        .toList());
    }

    private static List<Guess> guesses(Layout layout, boolean mapped) {
        TrackGraph graph = new TrackGraph(layout);
        BiFunction<Integer, Double, List<double[]>> at = (arc, position) ->
                mapped ? List.of(point(graph.track(arc).pointAt(graph.along(arc, position)))) : List.of();
        Function<String, List<double[]>> node =
                name -> at.apply(graph.leaving(name).get(0), 0.0);
        List<Guess> all = new ArrayList<>();
        for (PlatformEdge platform : layout.platforms()) {
            PlatformTrack.Place middle = PlatformTrack.of(graph, platform).place((platform.from() + platform.to()) / 2);
            all.add(new Guess(
                    "platform", platform.id(), platform.guessed(), at.apply(middle.arc(), middle.position())));
        }
        layout.signals()
                .forEach(signal -> all.add(new Guess(
                        "signal",
                        signal.id(),
                        signal.guessed(),
                        at.apply(graph.forward(signal.track()), signal.at()))));
        layout.portals()
                .forEach(portal ->
                        all.add(new Guess("portal", portal.id(), portal.guessed(), node.apply(portal.node()))));
        layout.switches()
                .forEach(
                        points -> all.add(new Guess("switch", points.id(), points.guessed(), node.apply(points.id()))));
        layout.bufferStops()
                .forEach(stop ->
                        all.add(new Guess("buffer stop", stop.node(), stop.guessed(), node.apply(stop.node()))));
        layout.tracks()
                .forEach(track -> all.add(new Guess(
                        "track",
                        track.id(),
                        track.guessed(),
                        at.apply(graph.forward(track.id()), track.length() / 2))));
        return all.stream().filter(guess -> !guess.what.isEmpty()).toList();
    }

    private static TimedItinerary timed(BuiltStation built, Itinerary itinerary) {
        List<CategoryRun> runs = new ArrayList<>();
        RunningPath path = built.motion(itinerary, built.categories().get(0)).path();
        for (String category : built.categories()) {
            BuiltStation.Motion motion = built.motion(itinerary, category);
            double step = path.length() / PROFILE_POINTS;
            Timing timing = itinerary.timing(category);
            runs.add(new CategoryRun(
                    timing.runTime(),
                    timing.releases(),
                    Math.round(motion.trainLength()),
                    IntStream.rangeClosed(0, PROFILE_POINTS)
                            .mapToLong(k -> Math.round(3.6 * motion.profile().speedAt(k * step)))
                            .toArray(),
                    IntStream.rangeClosed(0, PROFILE_POINTS)
                            .mapToLong(k -> Math.round(
                                    motion.offset() + motion.profile().secondsTo(k * step)))
                            .toArray()));
        }
        return new TimedItinerary(
                itinerary.maxLength(),
                Math.rint(path.length()),
                built.spans(itinerary).stream()
                        .map(span -> new double[] {Math.rint(span[0]), Math.rint(span[1])})
                        .toList(),
                path.sections().stream()
                        .map(section -> new double[] {Math.rint(section.start()), section.speed()})
                        .toList(),
                runs);
    }

    private static List<double[]> line(Track track, double from, double to) {
        List<double[]> line = new ArrayList<>(List.of(point(track.pointAt(from))));
        double[] positions = track.positions();
        for (int k = 0; k < positions.length; k++) {
            if (positions[k] > from && positions[k] < to) {
                line.add(point(track.points().get(k)));
            }
        }
        line.add(point(track.pointAt(to)));
        return line;
    }

    private static double[] point(Vertex vertex) {
        return new double[] {Math.rint(10 * vertex.x()) / 10, Math.rint(10 * vertex.y()) / 10};
    }
}
