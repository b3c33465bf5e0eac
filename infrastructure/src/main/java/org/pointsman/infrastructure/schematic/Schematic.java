package org.pointsman.infrastructure.schematic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pointsman.infrastructure.schematic.Diagram.Link;
import org.pointsman.infrastructure.schematic.Diagram.Node;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;

/**
 * Draws a station that has no drawing. Two segments are neighbours if some train runs from one to the other. A segment
 * is a level stretch if it is a platform or has a flag, and otherwise a point with half of the link to each neighbour.
 */
public final class Schematic {
    private static final int LEFT = 0;
    private static final int RIGHT = 1;

    private final Station station;
    private final Directions directions;
    private final Diagram diagram = new Diagram();
    private final List<Shape> shapes = new ArrayList<>();
    private final Map<Flag, Node> flagNodes = new HashMap<>();
    private final Set<Flag> portals;

    /** How a segment is drawn. The arrays are for its left and its right end. */
    private static final class Shape {
        final int[] neighbours = new int[2];
        final boolean[] flagged = new boolean[2];
        final List<Node> ends = new ArrayList<>();
        final List<Share> shares = new ArrayList<>();
    }

    /** A part of a link. */
    private record Share(Link link, double from, double to) {}

    /** An end of a segment. */
    private record End(Segment segment, int side) {}

    private Schematic(Station station) {
        this.station = station;
        directions = new Directions(station);
        portals = station.portals().stream().map(Portal::flag).collect(Collectors.toSet());
        station.segments().forEach(segment -> shapes.add(new Shape()));
    }

    /** The station's segments and flags with their places. A flag that no itinerary or platform locates has none. */
    public static Station draw(Station station) {
        Schematic schematic = new Schematic(station);
        schematic.connect();
        schematic.diagram.arrange(false);
        return schematic.drawn();
    }

    private void connect() {
        Set<List<Segment>> pairs = new LinkedHashSet<>();
        for (Itinerary way : station.itineraries()) {
            for (int k = 1; k < way.segments().size(); k++) {
                add(pairs, way.segments().get(k - 1), way.segments().get(k), ahead(way));
            }
        }
        Map<Flag, Set<End>> flagEnds = flagEnds(pairs);
        for (Itinerary way : station.itineraries()) {
            Set<End> before = portals.contains(way.from()) ? Set.of() : flagEnds.getOrDefault(way.from(), Set.of());
            if (before.stream().noneMatch(end -> way.segments().contains(end.segment))) {
                before.forEach(end -> add(pairs, end.segment, way.segments().get(0), ahead(way)));
            }
        }
        for (List<Segment> pair : pairs) {
            shape(pair.get(0)).neighbours[RIGHT]++;
            shape(pair.get(1)).neighbours[LEFT]++;
        }
        flagEnds.forEach((flag, ends) -> ends.forEach(
                end -> shape(end.segment).flagged[end.side] |= !portals.contains(flag) && ends.size() == 1));
        station.platforms().forEach(this::addPlatform);
        shapes.stream().filter(shape -> shape.ends.isEmpty()).forEach(this::addSegment);
        pairs.forEach(pair -> join(shape(pair.get(0)), shape(pair.get(1))));
        flagEnds.forEach(this::addFlag);
    }

    private int ahead(Itinerary way) {
        return directions.isRightward(way) ? RIGHT : LEFT;
    }

    private Shape shape(Segment segment) {
        return shapes.get(segment.index());
    }

    private static void add(Set<List<Segment>> pairs, Segment from, Segment to, int side) {
        if (!pairs.contains(List.of(to, from)) && !pairs.contains(List.of(from, to))) {
            pairs.add(side == RIGHT ? List.of(from, to) : List.of(to, from));
        }
    }

    /** Where each flag stands: where trains arrive at it, or else at the end of its platform, or where they enter. */
    private Map<Flag, Set<End>> flagEnds(Set<List<Segment>> pairs) {
        Map<Flag, Set<End>> ends = new LinkedHashMap<>();
        for (Itinerary way : station.itineraries()) {
            ends.computeIfAbsent(way.to(), unused -> new LinkedHashSet<>())
                    .add(new End(way.segments().get(way.segments().size() - 1), ahead(way)));
            if (portals.contains(way.from())) {
                ends.computeIfAbsent(way.from(), unused -> new LinkedHashSet<>())
                        .add(new End(way.segments().get(0), 1 - ahead(way)));
            }
        }
        for (Itinerary way : station.itineraries()) {
            station.platforms().stream()
                    .filter(platform -> platform.flags().contains(way.from()))
                    .findFirst()
                    .ifPresent(platform -> ends.computeIfAbsent(
                            way.from(), unused -> Set.of(new End(outermost(platform, ahead(way), pairs), ahead(way)))));
        }
        return ends;
    }

    private static Segment outermost(Platform platform, int side, Set<List<Segment>> pairs) {
        return platform.segments().stream()
                .filter(end -> platform.segments().stream()
                        .noneMatch(other -> pairs.contains(side == RIGHT ? List.of(end, other) : List.of(other, end))))
                .findFirst()
                .orElse(platform.segments().get(0));
    }

    private void addPlatform(Platform platform) {
        for (Segment segment : platform.segments()) {
            if (shape(segment).ends.isEmpty()) {
                Link link = stretch(shape(segment));
                link.levelness = Diagram.PLATFORM_WEIGHT;
                link.width = Math.max(
                        Diagram.ROW,
                        Diagram.PLATFORM_WIDTH / platform.segments().size());
                link.platform = segment.equals(
                        platform.segments().get(platform.segments().size() / 2));
                link.from.lateral = platform.index();
            }
        }
    }

    private void addSegment(Shape shape) {
        if (shape.flagged[LEFT]
                || shape.flagged[RIGHT]
                || shape.neighbours[LEFT] == 0
                || shape.neighbours[RIGHT] == 0) {
            stretch(shape).levelness = 10;
        } else {
            boolean plain = shape.neighbours[LEFT] == 1 && shape.neighbours[RIGHT] == 1;
            shape.ends.addAll(Collections.nCopies(2, diagram.node(plain ? Diagram.Kind.JOINT : Diagram.Kind.SWITCH)));
        }
    }

    private Link stretch(Shape shape) {
        for (int side : new int[] {LEFT, RIGHT}) {
            shape.ends.add(diagram.node(
                    shape.flagged[side]
                            ? Diagram.Kind.MARK
                            : shape.neighbours[side] > 1 ? Diagram.Kind.SWITCH : Diagram.Kind.JOINT));
        }
        Link link = diagram.link(shape.ends.get(LEFT), shape.ends.get(RIGHT));
        shape.shares.add(new Share(link, 0, 1));
        return link;
    }

    private void join(Shape left, Shape right) {
        Link link = diagram.link(left.ends.get(RIGHT), right.ends.get(LEFT));
        // A link that is one of several at both its ends is a crossover.
        int forks = (left.neighbours[RIGHT] > 1 ? 1 : 0) + (right.neighbours[LEFT] > 1 ? 1 : 0);
        link.levelness = 5 - 2 * forks;
        link.tightness = 2 + 2 * forks;
        double border = left.flagged[RIGHT] == right.flagged[LEFT] ? 0.5 : left.flagged[RIGHT] ? 0 : 1;
        if (border > 0) {
            left.shares.add(new Share(link, 0, border));
        }
        if (border < 1) {
            right.shares.add(new Share(link, border, 1));
        }
    }

    private void addFlag(Flag flag, Set<End> ends) {
        if (!portals.contains(flag)) {
            End end = ends.iterator().next();
            flagNodes.put(flag, shape(end.segment).ends.get(end.side));
            return;
        }
        Node portal = diagram.node(Diagram.Kind.PORTAL);
        flagNodes.put(flag, portal);
        for (End end : ends) {
            Shape shape = shape(end.segment);
            Link link = end.side == RIGHT
                    ? diagram.link(shape.ends.get(RIGHT), portal)
                    : diagram.link(portal, shape.ends.get(LEFT));
            link.levelness = shape.neighbours[end.side] == 0 ? 5 : 3;
            shape.shares.add(new Share(link, 0, 1));
        }
    }

    private Station drawn() {
        List<Segment> segments = station.segments().stream()
                .map(segment -> new Segment(
                        segment.index(),
                        segment.id(),
                        shape(segment).shares.stream()
                                .map(share -> Diagram.part(Diagram.line(share.link), share.from, share.to))
                                .toList()))
                .toList();
        List<Flag> flags = station.flags().stream()
                .map(flag -> new Flag(
                        flag.index(),
                        flag.id(),
                        flagNodes.containsKey(flag) ? Diagram.point(flagNodes.get(flag)) : null))
                .toList();
        return new Station(
                station.name(),
                station.overlapTime(),
                segments,
                flags,
                station.portals(),
                station.platforms(),
                station.itineraries());
    }
}
