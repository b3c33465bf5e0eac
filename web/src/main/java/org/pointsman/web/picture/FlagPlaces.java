package org.pointsman.web.picture;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Point;
import org.pointsman.station.model.Station;

/** Finds a place for a flag that has none: the end of the track at which its itineraries begin or end. */
final class FlagPlaces {
    private final Station station;
    private final List<List<Point>> points;
    private final Point middle;

    FlagPlaces(Station station, List<List<List<Point>>> lines) {
        this.station = station;
        points = lines.stream()
                .map(ofSegment -> ofSegment.stream().flatMap(List::stream).toList())
                .toList();
        middle = centre(points.stream().flatMap(List::stream).toList());
    }

    Point of(Flag flag) {
        boolean portal =
                station.portals().stream().anyMatch(border -> border.flag().equals(flag));
        Point guess = middle;
        for (Itinerary way : station.itineraries()) {
            int last = way.segments().size() - 1;
            if (way.to().equals(flag) || way.from().equals(flag)) {
                List<Point> near = points.get(
                        way.segments().get(way.to().equals(flag) ? last : 0).index());
                if (last > 0) {
                    List<Point> far = points.get(
                            way.segments().get(way.to().equals(flag) ? 0 : last).index());
                    return end(near, centre(far).x() < centre(near).x());
                }
                guess = end(near, portal == (middle.x() < centre(near).x()));
            }
        }
        return guess;
    }

    /** An end of the segment's first line, which is its main one. */
    private static Point end(List<Point> points, boolean right) {
        double level = points.get(0).y();
        Comparator<Point> outward = Comparator.comparingDouble(point -> right ? point.x() : -point.x());
        return Collections.max(
                points,
                Comparator.comparing((Point point) -> point.y() == level).thenComparing(outward));
    }

    private static Point centre(List<Point> points) {
        return new Point(
                points.stream().mapToDouble(Point::x).average().orElse(0),
                points.stream().mapToDouble(Point::y).average().orElse(0));
    }
}
