package org.pointsman.infrastructure.build;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.pointsman.infrastructure.dynamics.RunningPath;
import org.pointsman.infrastructure.layout.Track;
import org.pointsman.infrastructure.layout.TrackGraph;
import org.pointsman.infrastructure.layout.Vertex;

/**
 * A way laid out along one axis, on which its first flag is at 0.
 *
 * @param segments in running order. The first lie behind the flag, where the train stands or comes from.
 */
record Course(Way way, List<Span> segments, RunningPath path) {
    /** A switch's own speed limit holds this far on either side of it at most. */
    private static final double CURVE = 30;

    /** A segment is free when the tail has passed {@code clear}. That is past its end if a short track follows a switch. */
    record Span(int segment, double start, double end, double clear) {
        Span(int segment, double start, double end) {
            this(segment, start, end, end);
        }
    }

    static Course of(Way way, TrackGraph graph, FlagSites sites, TrackPieces track) {
        List<Span> spans = behind(way, sites, track);
        NavigableMap<Double, RunningPath.Section> sections = new TreeMap<>();
        List<double[]> curves = new ArrayList<>();
        int arc = way.from().arc();
        addStretches(graph, arc, -way.from().position(), sections);
        double position = 0;
        for (int index : way.pieces()) {
            TrackPieces.Piece piece = track.get(index);
            double clear = position + piece.length();
            if (piece.arc() != arc) {
                clear = Math.max(clear, position + graph.foulingDistance(piece.arc() ^ 1));
                double speed = graph.next(arc).stream()
                        .filter(step -> step.arc() == piece.arc())
                        .findFirst()
                        .orElseThrow()
                        .speed();
                curves.add(new double[] {
                    position - Math.min(CURVE, graph.length(arc) - graph.clearUntil(arc)),
                    position + Math.min(CURVE, graph.clearFrom(piece.arc())),
                    speed
                });
                arc = piece.arc();
                addStretches(graph, arc, position, sections);
            }
            Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
            if (last != null && last.segment == piece.segment()) {
                spans.set(
                        spans.size() - 1,
                        new Span(last.segment, last.start, position + piece.length(), Math.max(last.clear, clear)));
            } else {
                spans.removeIf(span -> span.segment == piece.segment());
                spans.add(new Span(piece.segment(), position, position + piece.length()));
            }
            position += piece.length();
        }
        curves.forEach(curve -> limit(sections, curve[0], curve[1], curve[2]));
        return new Course(way, spans, new RunningPath(List.copyOf(sections.values()), position));
    }

    private static List<Span> behind(Way way, FlagSites sites, TrackPieces track) {
        List<Span> spans = new ArrayList<>();
        FlagSite flag = way.from();
        if (flag.kind() == FlagSite.Kind.ENTRY) {
            return spans;
        }
        TrackPieces.Piece berth = track.get(track.berth(flag));
        for (PlatformSite platform : sites.endingAt(flag)) {
            if (flag.kind() == FlagSite.Kind.SECTION_END) {
                // The way ends at a flag of the whole platform, so by the format's rules it runs over all of that.
                track.segments(platform)
                        .forEach(segment -> spans.add(new Span(segment, -platform.span(), -berth.length())));
            }
            for (PlatformSite front : platform.sections()) {
                if (front.has(flag)) {
                    // A train bound for the rear section never comes to this flag's berth. While a tail is still in
                    // that section, it is kept out by the berth at the platform's other end.
                    spans.add(new Span(
                            track.get(track.berth(platform.opposite(flag))).segment(),
                            -platform.span(),
                            -front.span()));
                }
            }
        }
        spans.removeIf(span -> span.segment == berth.segment());
        spans.add(new Span(berth.segment(), -berth.length(), 0));
        return spans;
    }

    private static void addStretches(
            TrackGraph graph, int arc, double offset, NavigableMap<Double, RunningPath.Section> sections) {
        List<Track.Stretch> stretches = graph.track(arc).stretches();
        for (int k = 0; k < stretches.size(); k++) {
            Track.Stretch stretch = stretches.get(k);
            double end = k + 1 < stretches.size() ? stretches.get(k + 1).at() : graph.length(arc);
            if (end > stretch.at()) {
                double start = offset + graph.along(arc, arc % 2 == 0 ? stretch.at() : end);
                sections.put(
                        start,
                        arc % 2 == 0
                                ? new RunningPath.Section(start, stretch.speed(), stretch.gradient())
                                : new RunningPath.Section(start, stretch.backwardSpeed(), -stretch.gradient()));
            }
        }
    }

    private static void limit(
            NavigableMap<Double, RunningPath.Section> sections, double from, double to, double speed) {
        if (Double.isFinite(speed)) {
            for (double cut : new double[] {from, to}) {
                RunningPath.Section there = Objects.requireNonNullElse(sections.floorEntry(cut), sections.firstEntry())
                        .getValue();
                sections.put(cut, new RunningPath.Section(cut, there.speed(), there.gradient()));
            }
            sections.subMap(from, to)
                    .replaceAll((start, section) ->
                            new RunningPath.Section(start, Math.min(speed, section.speed()), section.gradient()));
        }
    }

    /** The map's nodes from the first flag, or the node before it, to the last flag or the node after; or none. */
    List<Long> mapNodes(TrackGraph graph, TrackPieces track) {
        double tolerance = 0.3;
        List<Integer> arcs = way.pieces().stream()
                .map(piece -> track.get(piece).arc())
                .distinct()
                .toList();
        NavigableMap<Double, List<Long>> nodes = new TreeMap<>();
        double offset = -track.get(way.pieces().get(0)).from();
        for (int arc : arcs) {
            List<Vertex> points = graph.track(arc).points();
            if (points.isEmpty()) {
                return List.of();
            }
            double[] positions = graph.track(arc).positions();
            for (int step = arc == arcs.get(0) ? 0 : 1; step < points.size(); step++) {
                int k = arc % 2 == 0 ? step : points.size() - 1 - step;
                if (points.get(k).mapNode() != 0) {
                    nodes.computeIfAbsent(offset + graph.along(arc, positions[k]), unused -> new ArrayList<>())
                            .add(points.get(k).mapNode());
                }
            }
            offset += graph.length(arc);
        }
        if (nodes.isEmpty()) {
            return List.of();
        }
        double first = Objects.requireNonNullElse(nodes.floorKey(tolerance), nodes.firstKey());
        double last = Objects.requireNonNullElse(nodes.ceilingKey(path.length() - tolerance), nodes.lastKey());
        return nodes.subMap(first, true, Math.max(first, last), true).values().stream()
                .flatMap(List::stream)
                .toList();
    }
}
