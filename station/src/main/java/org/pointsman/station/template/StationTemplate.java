package org.pointsman.station.template;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Point;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timing;

/** Lays out and times a station in which every line reaches every platform. */
final class StationTemplate {
    private static final int PLATFORM_LENGTH = 10;
    private static final int OVERLAP_TIME = 5;
    private static final int LINE_TIME = 20;
    private static final int POINTS_TIME = 5;
    private static final int PLATFORM_TIME = 25;

    /** From when a train's head leaves a segment until its tail does. */
    private static final int CLEARING_TIME = 10;

    private record Way(String id, Flag from, Flag to, List<String> segments, boolean inward) {}

    private final TemplateShape shape;
    private final int rows;
    private final Map<String, Segment> segments = new LinkedHashMap<>();
    private final List<Flag> flags = new ArrayList<>();
    private final List<Portal> portals = new ArrayList<>();
    private final List<Platform> platforms = new ArrayList<>();
    private final List<Way> ways = new ArrayList<>();

    private StationTemplate(TemplateShape shape) {
        this.shape = shape;
        rows = Math.max(shape.platforms(), 2 * shape.lines());
    }

    static Station of(String name, TemplateShape shape) {
        return new StationTemplate(shape).station(name);
    }

    private Station station(String name) {
        int left = new Throat("", rows).width();
        for (int index = 0; index < shape.platforms(); index++) {
            String id = Integer.toString(index + 1);
            Point west = new Point(left, platformRow(index));
            Point east = new Point(left + PLATFORM_LENGTH, platformRow(index));
            Segment track = segment("p" + id, List.of(List.of(west, east)));
            platforms.add(new Platform(index, id, List.of(track), List.of(flag(id + "W", west), flag(id + "E", east))));
        }
        end("West", point -> point);
        if (!shape.terminus()) {
            end("East", point -> new Point(2 * left + PLATFORM_LENGTH - point.x(), point.y()));
        }
        List<Itinerary> itineraries = new ArrayList<>();
        for (Way way : ways) {
            List<Segment> path = way.segments().stream()
                    .map(id -> requireNonNull(segments.get(id)))
                    .toList();
            itineraries.add(
                    new Itinerary(itineraries.size(), way.id(), way.from(), way.to(), path, timing(way), Map.of()));
        }
        return new Station(name, OVERLAP_TIME, List.copyOf(segments.values()), flags, portals, platforms, itineraries);
    }

    private void end(String end, UnaryOperator<Point> place) {
        boolean west = end.equals("West");
        Throat throat = new Throat(west ? "w" : "e", rows);
        for (int track = 0; track < 2 * shape.lines(); track++) {
            // Trains keep to the left.
            boolean inward = (track % 2 == 0) == west;
            int row = 1 + (rows - 2 * shape.lines()) / 2 + track;
            String line = shape.line(end, track / 2);
            String id = line + (inward ? "-in" : "-out");
            Flag border = flag(id, place.apply(new Point(0, row)));
            portals.add(new Portal(portals.size(), id, inward, border));
            for (Platform platform : platforms) {
                List<String> path = throat.path(row, platformRow(platform.index()));
                if (inward) {
                    path.add(platform.segments().get(0).id());
                    ways.add(new Way(
                            line + "-" + platform.id(), border, platform.flags().get(west ? 1 : 0), path, true));
                } else {
                    Collections.reverse(path);
                    ways.add(new Way(
                            platform.id() + "-" + line, platform.flags().get(west ? 0 : 1), border, path, false));
                }
            }
        }
        throat.drawing(place).forEach(this::segment);
    }

    private static Timing timing(Way way) {
        List<Integer> releases = new ArrayList<>();
        int head = 0;
        for (int index = 0; index < way.segments().size() - 1; index++) {
            head += way.inward() && index == 0 ? LINE_TIME : POINTS_TIME;
            releases.add(head + CLEARING_TIME);
        }
        return new Timing(head + (way.inward() ? PLATFORM_TIME : LINE_TIME), releases);
    }

    private int platformRow(int index) {
        return 1 + (rows - shape.platforms()) / 2 + index;
    }

    private Segment segment(String id, List<List<Point>> lines) {
        Segment segment = new Segment(segments.size(), id, lines);
        segments.put(id, segment);
        return segment;
    }

    private Flag flag(String id, Point at) {
        Flag flag = new Flag(flags.size(), id, at);
        flags.add(flag);
        return flag;
    }
}
