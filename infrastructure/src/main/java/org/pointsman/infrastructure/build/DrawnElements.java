package org.pointsman.infrastructure.build;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pointsman.infrastructure.layout.PlatformTrack;
import org.pointsman.infrastructure.layout.TrackGraph;
import org.pointsman.infrastructure.schematic.TrackSchematic;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Segment;

/** The segments and flags that a station uses, each with its place in the schematic. */
final class DrawnElements {
    final Map<Integer, Segment> segments = new TreeMap<>();
    final Map<FlagSite, Flag> flags = new LinkedHashMap<>();
    final List<List<BuiltStation.Extent>> extents = new ArrayList<>();

    DrawnElements(
            TrackGraph graph,
            TrackPieces track,
            List<Course> courses,
            List<PlatformSite> platforms,
            List<FlagSite> usedFlags) {
        Set<Integer> pieces = new TreeSet<>();
        Set<Integer> usedSegments = new TreeSet<>();
        for (Course course : courses) {
            course.way().pieces().forEach(piece -> pieces.add(piece & ~1));
            course.segments().forEach(span -> usedSegments.add(span.segment()));
        }
        platforms.forEach(platform -> usedSegments.addAll(track.segments(platform)));
        Set<Integer> arcs =
                pieces.stream().map(piece -> track.get(piece).arc()).collect(Collectors.toCollection(TreeSet::new));
        platforms.forEach(platform -> platform.line().arcs().forEach(arc -> arcs.add(arc & ~1)));
        usedFlags.forEach(flag -> arcs.add(flag.arc() & ~1));
        List<PlatformTrack.Place> marks = usedFlags.stream()
                .filter(flag -> flag.kind() == FlagSite.Kind.SIGNAL || flag.kind() == FlagSite.Kind.PLATFORM_END)
                .map(flag -> new PlatformTrack.Place(flag.arc(), flag.position()))
                .toList();
        TrackSchematic schematic = new TrackSchematic(
                graph, arcs, marks, platforms.stream().map(PlatformSite::line).toList());
        Map<Integer, List<TrackPieces.Piece>> bySegment = IntStream.range(0, track.count() / 2)
                .mapToObj(piece -> track.get(2 * piece))
                .filter(piece -> arcs.contains(piece.arc()))
                .collect(Collectors.groupingBy(TrackPieces.Piece::segment));
        for (int segment : usedSegments) {
            List<TrackPieces.Piece> own = bySegment.getOrDefault(segment, List.of());
            segments.put(
                    segment,
                    new Segment(
                            segments.size(),
                            track.segmentId(segment),
                            own.stream()
                                    .map(piece -> schematic.line(piece.arc(), piece.from(), piece.to()))
                                    .toList()));
            extents.add(
                    own.stream().map(piece -> BuiltStation.extent(graph, piece)).toList());
        }
        for (FlagSite flag : usedFlags) {
            // The two flags between a platform's sections stand at one place, and are drawn a little apart.
            double position =
                    flag.position() - (flag.kind() == FlagSite.Kind.SECTION_END ? Math.min(flag.position(), 15) : 0);
            flags.put(flag, new Flag(flags.size(), flag.id(), schematic.point(flag.arc(), position)));
        }
    }

    Flag flag(FlagSite site) {
        return requireNonNull(flags.get(site));
    }

    Segment segment(int index) {
        return requireNonNull(segments.get(index));
    }
}
