package org.pointsman.infrastructure.schematic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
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
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;

/** Draws a station that has no drawing. Two segments are neighbours if some train runs from one to the other. */
public final class Schematic {
    private final Station station;
    private final Directions directions;
    private final Diagram diagram = new Diagram();
    private final Node[] lefts;
    private final Node[] rights;
    private final Map<List<Node>, Link> links = new HashMap<>();
    private final Map<Flag, Node> portals = new HashMap<>();
    private final List<List<Share>> shares = new ArrayList<>();

    /** A part of a link that a segment is drawn as. */
    private record Share(Link link, double from, double to) {}

    private Schematic(Station station) {
        this.station = station;
        directions = new Directions(station);
        lefts = new Node[station.segments().size()];
        rights = new Node[lefts.length];
        station.segments().forEach(segment -> shares.add(new ArrayList<>()));
    }

    /** The station with a place for every segment and flag. Any drawing that it had is replaced. */
    public static Station draw(Station station) {
        Schematic schematic = new Schematic(station);
        schematic.connect();
        schematic.diagram.arrange(false);
        return schematic.drawn();
    }

    private void connect() {
        Set<List<Segment>> neighbours = neighbours();
        int[] leftCount = new int[lefts.length];
        int[] rightCount = new int[lefts.length];
        for (List<Segment> pair : neighbours) {
            rightCount[pair.get(0).index()]++;
            leftCount[pair.get(1).index()]++;
        }
        for (Platform platform : station.platforms()) {
            for (Segment segment : platform.segments()) {
                if (lefts[segment.index()] == null) {
                    Link link = stretch(segment, leftCount[segment.index()], rightCount[segment.index()]);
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
        for (Segment segment : station.segments()) {
            int k = segment.index();
            if (lefts[k] == null && leftCount[k] > 0 && rightCount[k] > 0) {
                lefts[k] = diagram.node(Diagram.Kind.SWITCH);
                rights[k] = lefts[k];
            } else if (lefts[k] == null) {
                stretch(segment, leftCount[k], rightCount[k]).levelness = 10;
            }
        }
        for (List<Segment> pair : neighbours) {
            int left = pair.get(0).index();
            int right = pair.get(1).index();
            Link link = diagram.link(rights[left], lefts[right]);
            // A link that is one of several at both its ends is a crossover.
            link.levelness = rightCount[left] > 1 && leftCount[right] > 1
                    ? 1
                    : rightCount[left] > 1 || leftCount[right] > 1 ? 3 : 5;
            link.tightness = 7 - link.levelness;
            shares.get(left).add(new Share(link, 0, 0.5));
            shares.get(right).add(new Share(link, 0.5, 1));
        }
        for (Itinerary way : station.itineraries()) {
            addPortal(way.from(), way.segments().get(0), !directions.isRightward(way), leftCount, rightCount);
            addPortal(
                    way.to(),
                    way.segments().get(way.segments().size() - 1),
                    directions.isRightward(way),
                    leftCount,
                    rightCount);
        }
    }

    private Link stretch(Segment segment, int leftCount, int rightCount) {
        int k = segment.index();
        lefts[k] = diagram.node(leftCount > 1 ? Diagram.Kind.SWITCH : Diagram.Kind.MARK);
        rights[k] = diagram.node(rightCount > 1 ? Diagram.Kind.SWITCH : Diagram.Kind.MARK);
        Link link = diagram.link(lefts[k], rights[k]);
        shares.get(k).add(new Share(link, 0, 1));
        return link;
    }

    /** Pairs of a left and a right segment. */
    private Set<List<Segment>> neighbours() {
        Set<List<Segment>> pairs = new LinkedHashSet<>();
        Map<Flag, Set<Segment>> standing = new HashMap<>();
        for (Itinerary way : station.itineraries()) {
            standing.computeIfAbsent(way.to(), unused -> new LinkedHashSet<>())
                    .add(way.segments().get(way.segments().size() - 1));
            for (int k = 1; k < way.segments().size(); k++) {
                add(pairs, way.segments().get(k - 1), way.segments().get(k), directions.isRightward(way));
            }
        }
        for (Itinerary way : station.itineraries()) {
            Set<Segment> before = standing.getOrDefault(way.from(), Set.of());
            if (before.isEmpty()) {
                before = station.platforms().stream()
                        .filter(platform -> platform.flags().contains(way.from()))
                        .map(platform -> outermost(platform, directions.isRightward(way), pairs))
                        .collect(Collectors.toCollection(LinkedHashSet::new));
            }
            if (Collections.disjoint(before, way.segments())) {
                before.forEach(segment -> add(pairs, segment, way.segments().get(0), directions.isRightward(way)));
            }
        }
        return pairs;
    }

    private static Segment outermost(Platform platform, boolean right, Set<List<Segment>> pairs) {
        return platform.segments().stream()
                .filter(end -> platform.segments().stream()
                        .noneMatch(other -> pairs.contains(right ? List.of(end, other) : List.of(other, end))))
                .findFirst()
                .orElse(platform.segments().get(0));
    }

    private static void add(Set<List<Segment>> pairs, Segment from, Segment to, boolean rightward) {
        if (!pairs.contains(List.of(from, to)) && !pairs.contains(List.of(to, from))) {
            pairs.add(rightward ? List.of(from, to) : List.of(to, from));
        }
    }

    private void addPortal(Flag flag, Segment segment, boolean right, int[] leftCount, int[] rightCount) {
        int k = segment.index();
        if (station.portals().stream().noneMatch(portal -> portal.flag().equals(flag))) {
            return;
        }
        Node end = right ? rights[k] : lefts[k];
        Node portal = portals.computeIfAbsent(flag, unused -> diagram.node(Diagram.Kind.PORTAL));
        links.computeIfAbsent(List.of(portal, end), unused -> {
            Link link = right ? diagram.link(end, portal) : diagram.link(portal, end);
            link.levelness = (right ? rightCount[k] : leftCount[k]) == 0 ? 5 : 3;
            shares.get(k).add(new Share(link, 0, 1));
            return link;
        });
    }

    private Station drawn() {
        List<Segment> segments = station.segments().stream()
                .map(segment -> new Segment(
                        segment.index(),
                        segment.id(),
                        shares.get(segment.index()).stream()
                                .map(share -> Diagram.part(Diagram.line(share.link), share.from, share.to))
                                .toList()))
                .toList();
        List<Flag> flags = station.flags().stream()
                .map(flag -> new Flag(
                        flag.index(), flag.id(), portals.containsKey(flag) ? Diagram.point(portals.get(flag)) : null))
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
