package org.pointsman.infrastructure.build;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.pointsman.infrastructure.dynamics.RunningPath;
import org.pointsman.infrastructure.dynamics.SpeedProfile;
import org.pointsman.infrastructure.layout.Layout;
import org.pointsman.infrastructure.layout.Track;
import org.pointsman.infrastructure.layout.TrackGraph;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;

/** A station together with how it was derived from its layout, for showing and for checking it. */
public final class BuiltStation {
    private final Layout layout;
    private final Station station;
    private final List<Course> courses;
    private final Map<String, BlockingTimes> categories;
    private final List<List<Extent>> extents;
    private final List<FlagSite> flags;
    private final TrackPieces track;
    private final TrackGraph graph;

    /** A stretch of a track of the layout. If {@code from} is greater than {@code to}, it runs backward. */
    public record Extent(Track track, double from, double to) {}

    /**
     * How a train of some category runs an itinerary. Positions are metres from its first flag.
     *
     * @param offset the seconds from the start of the move until the head passes that flag
     * @param trainLength the length that the times are worked out for
     */
    public record Motion(double offset, double trainLength, RunningPath path, SpeedProfile profile) {}

    BuiltStation(
            TrackGraph graph,
            TrackPieces track,
            Station station,
            List<Course> courses,
            Map<String, BlockingTimes> categories,
            List<List<Extent>> extents,
            List<FlagSite> flags) {
        this.graph = graph;
        this.track = track;
        this.layout = graph.layout();
        this.station = station;
        this.courses = courses;
        this.categories = categories;
        this.extents = extents;
        this.flags = flags;
    }

    public Layout layout() {
        return layout;
    }

    public Station station() {
        return station;
    }

    public List<String> categories() {
        return List.copyOf(categories.keySet());
    }

    public Motion motion(Itinerary itinerary, String category) {
        Course course = courses.get(itinerary.index());
        BlockingTimes times = requireNonNull(categories.get(category), category);
        return new Motion(times.offset(course.way()), times.length(course.way()), course.path(), times.profile(course));
    }

    /** Where each of an itinerary's segments begins and ends, as pairs of metres from its first flag. */
    public List<double[]> spans(Itinerary itinerary) {
        return courses.get(itinerary.index()).segments().stream()
                .map(span -> new double[] {span.start(), span.end()})
                .toList();
    }

    /** The track from an itinerary's first flag to its last, in running order. */
    public List<Extent> extents(Itinerary itinerary) {
        return courses.get(itinerary.index()).way().pieces().stream()
                .map(piece -> extent(graph, track.get(piece)))
                .toList();
    }

    public List<Extent> extents(Segment segment) {
        return extents.get(segment.index());
    }

    /** The last metre before a flag, which gives both its place and the way that it faces. */
    public Extent extent(Flag flag) {
        FlagSite site = flags.get(flag.index());
        return extent(graph, new TrackPieces.Piece(site.arc(), site.position() - 1, site.position(), 0));
    }

    static Extent extent(TrackGraph graph, TrackPieces.Piece piece) {
        return new Extent(
                graph.track(piece.arc()), graph.along(piece.arc(), piece.from()), graph.along(piece.arc(), piece.to()));
    }
}
