package org.pointsman.infrastructure.layout;

import java.util.List;

/** The points of the compass, for naming portals and signals and for saying where a line leads. */
public final class Compass {
    /** Clockwise from north, 45 degrees apart. */
    public static final List<String> POINTS = List.of("N", "NE", "E", "SE", "S", "SW", "W", "NW");

    private Compass() {}

    public static String point(int bearing) {
        return POINTS.get(Math.floorMod(Math.round(bearing / 45.0), 8));
    }

    /** The angle between two bearings: 0 to 180 degrees. */
    public static double between(double one, double other) {
        return Math.abs(Math.IEEEremainder(one - other, 360));
    }

    /** A letter for the end of a platform towards which the track leads. */
    public static String ofEnd(TrackGraph graph, PlatformTrack track) {
        return POINTS.get(2 * Math.floorMod(Math.round(bearing(graph, track) / 90.0), 4));
    }

    public static boolean eastwards(TrackGraph graph, PlatformTrack track) {
        return bearing(graph, track) < 180;
    }

    /** Without a course, forward counts as east. */
    private static int bearing(TrackGraph graph, PlatformTrack track) {
        PlatformTrack.Place from = track.place(track.from());
        PlatformTrack.Place to = track.place(track.to());
        if (graph.track(from.arc()).points().isEmpty()
                || graph.track(to.arc()).points().isEmpty()) {
            return to.arc() % 2 == 0 ? 90 : 270;
        }
        Vertex tail = graph.track(from.arc()).pointAt(graph.along(from.arc(), from.position()));
        Vertex head = graph.track(to.arc()).pointAt(graph.along(to.arc(), to.position()));
        return new Vertex(head.x() - tail.x(), head.y() - tail.y()).bearing();
    }
}
