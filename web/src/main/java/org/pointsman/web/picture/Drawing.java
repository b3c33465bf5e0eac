package org.pointsman.web.picture;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.infrastructure.schematic.Schematic;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Point;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;

/**
 * A station in which every segment and flag has its place.
 *
 * @param automatic whether the places are computed, because the file lacks them
 */
public record Drawing(
        String name,
        @Nullable String attribution,
        boolean automatic,
        int overlapTime,
        List<DrawnSegment> segments,
        List<DrawnFlag> flags,
        List<DrawnPortal> portals,
        List<DrawnPlatform> platforms,
        List<DrawnItinerary> itineraries) {

    /** A segment, as polylines. */
    public record DrawnSegment(String id, List<List<Point>> lines) {}

    /** A flag. */
    public record DrawnFlag(String id, Point at) {}

    /** A portal. */
    public record DrawnPortal(String id, boolean entry, int flag) {}

    /** A platform, or a section of the platform {@code partOf}. */
    public record DrawnPlatform(
            String id,
            List<Integer> segments,
            List<Integer> flags,
            @Nullable Integer partOf,
            @Nullable Double length) {}

    /** An itinerary. */
    public record DrawnItinerary(String id, int from, int to, List<Integer> segments, int runTime) {}

    public static Drawing of(Station station) {
        boolean automatic = station.segments().stream().allMatch(Drawing::isUndrawn)
                || station.itineraries().stream()
                        .flatMap(itinerary -> itinerary.segments().stream())
                        .anyMatch(Drawing::isUndrawn);
        Station drawn = automatic ? Schematic.draw(station) : station;
        List<List<List<Point>>> lines =
                drawn.segments().stream().map(Segment::lines).toList();
        FlagPlaces places = new FlagPlaces(station, lines);
        return new Drawing(
                station.name(),
                station.attribution(),
                automatic,
                station.overlapTime(),
                station.segments().stream()
                        .map(segment -> new DrawnSegment(segment.id(), lines.get(segment.index())))
                        .toList(),
                drawn.flags().stream()
                        .map(flag -> new DrawnFlag(flag.id(), flag.at() == null ? places.of(flag) : flag.at()))
                        .toList(),
                station.portals().stream()
                        .map(portal -> new DrawnPortal(
                                portal.id(), portal.entry(), portal.flag().index()))
                        .toList(),
                station.platforms().stream()
                        .map(platform -> new DrawnPlatform(
                                platform.id(),
                                indices(platform.segments()),
                                platform.flags().stream().map(Flag::index).toList(),
                                platform.partOf() == null
                                        ? null
                                        : platform.whole().index(),
                                platform.length()))
                        .toList(),
                station.itineraries().stream()
                        .map(way -> new DrawnItinerary(
                                way.id(),
                                way.from().index(),
                                way.to().index(),
                                indices(way.segments()),
                                way.timing().runTime()))
                        .toList());
    }

    private static boolean isUndrawn(Segment segment) {
        return segment.lines().stream().allMatch(List::isEmpty);
    }

    static List<Integer> indices(List<Segment> segments) {
        return segments.stream().map(Segment::index).toList();
    }
}
