package org.pointsman.infrastructure.osm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The track on one side of a station's platforms that leads on to a line, up to a border. The border lies beyond the
 * throat, where few tracks run side by side and no switch is near, and it stays short of the next station.
 */
final class Approach {
    /** A throat is looked for up to this far from the platforms. */
    private static final double FARTHEST = 1700;

    /** The border lies at least this far from the platforms, and usually this far beyond the last switch. */
    private static final double MARGIN = 350;

    /** The arcs inside the border, directed away from the platforms. */
    final Set<Integer> arcs = new LinkedHashSet<>();

    /** Those at whose end a line leaves, each with its distance from the platforms. */
    final Map<Integer, Double> exits = new LinkedHashMap<>();

    /** Arcs at whose end a running line stops without a buffer stop. */
    final Set<Integer> cutOff = new LinkedHashSet<>();

    private final RailGraph graph;
    private final Map<Integer, Double> seeds;
    private final IntPredicate atOtherStation;
    private final double limit;
    private final double bufferReach;
    private final Set<Integer> neededYard = new HashSet<>();
    private final Set<Integer> acceptedEnds = new HashSet<>();
    private ShortestPathTree walk;
    private Set<Integer> live = Set.of();

    /**
     * @param seeds the platforms' arcs that point to this side, each with the distance of its end from the centre
     * @param bufferReach a track that ends within this distance of the centre is taken to end at a buffer stop
     * @param atOtherStation tests a node
     */
    Approach(
            RailGraph graph,
            Map<Integer, Double> seeds,
            double bufferReach,
            IntPredicate atOtherStation,
            @Nullable Integer radius) {
        this.graph = graph;
        this.seeds = seeds;
        this.bufferReach = bufferReach;
        this.atOtherStation = radius == null ? atOtherStation : node -> false;
        limit = (radius == null ? FARTHEST : radius) + 2 * MARGIN;
        walk = explore();
        seeds.keySet().stream().filter(seed -> !live.contains(seed)).toList().forEach(this::findAnyWayOut);
        walk = explore();
        double border = radius == null ? chooseBorder() : radius;
        ShortestPathTree inside = new ShortestPathTree(
                graph, seeds, border, arc -> live.contains(arc) && !isJustBeforeOtherStation(arc), arc -> true);
        for (int arc : inside.distances.keySet()) {
            if (live.contains(arc)) {
                arcs.add(arc);
                if (Arrays.stream(graph.next(arc)).noneMatch(inside.distances::containsKey)) {
                    exits.put(arc, inside.distance(arc));
                }
            }
        }
        for (int arc : walk.distances.keySet()) {
            if (isOpenEnd(arc) && (arcs.contains(arc) || walk.distance(arc) < border)) {
                cutOff.add(arc);
            }
        }
        seeds.keySet().stream().filter(seed -> !live.contains(seed)).forEach(this::addStub);
    }

    /** Walks outwards, and finds the arcs from which a line can be reached. */
    private ShortestPathTree explore() {
        ShortestPathTree found = new ShortestPathTree(
                graph,
                seeds,
                limit,
                arc -> !Tags.isYard(graph.tags(arc)) || neededYard.contains(arc),
                arc -> !atOtherStation.test(graph.end(arc)));
        Deque<Integer> open = new ArrayDeque<>();
        found.distances.forEach((arc, distance) -> {
            if (acceptedEnds.contains(arc) || isLine(arc, distance)) {
                open.add(arc);
            }
        });
        live = new HashSet<>(open);
        while (!open.isEmpty()) {
            for (int back : graph.next(open.remove() ^ 1)) {
                if (found.distances.containsKey(back ^ 1) && live.add(back ^ 1)) {
                    open.add(back ^ 1);
                }
            }
        }
        return found;
    }

    private boolean isLine(int arc, double distance) {
        if (distance >= limit || atOtherStation.test(graph.end(arc))) {
            return true;
        }
        if (!isLoose(arc)) {
            return false;
        }
        Map<String, String> tags = graph.tags(arc);
        boolean running = !tags.containsKey("service") && Tags.is(tags, "usage", "main", "branch");
        return isEdgeOfMap(arc) || (running && distance > bufferReach) || graph.leaving(graph.end(arc)).length > 1;
    }

    /** Whether no train can go on from the arc, although there is no buffer stop. */
    private boolean isLoose(int arc) {
        return graph.next(arc).length == 0 && !Tags.is(graph.data.tags(graph.end(arc)), "railway", "buffer_stop");
    }

    private boolean isEdgeOfMap(int arc) {
        return graph.isCut(graph.end(arc)) || graph.data.isOutside(graph.end(arc));
    }

    private boolean isOpenEnd(int arc) {
        return isLoose(arc)
                && (live.contains(arc)
                        || (!graph.tags(arc).containsKey("service") && walk.distance(arc) > bufferReach));
    }

    /** A platform with no line on this side may still have a way over yard track, or one that the map cuts off. */
    private void findAnyWayOut(int seed) {
        ShortestPathTree own = new ShortestPathTree(
                graph, Map.of(seed, walk.distance(seed)), limit, arc -> true, arc -> !live.contains(arc));
        for (int arc : own.distances.keySet()) {
            List<Integer> way = own.wayTo(arc);
            boolean signalled = way.stream().limit(6).anyMatch(graph::endsAtSignal) && !seeds.containsKey(arc);
            boolean cut = isLoose(arc)
                    && !Tags.isYard(graph.tags(arc))
                    && (signalled || (!graph.tags(arc).containsKey("service") && own.distance(arc) > bufferReach));
            if (live.contains(arc) || cut || (!Tags.isYard(graph.tags(arc)) && isLine(arc, own.distance(arc)))) {
                if (way.stream()
                                .filter(step -> Tags.isYard(graph.tags(step)))
                                .mapToDouble(graph::length)
                                .sum()
                        < 2 * MARGIN) {
                    neededYard.addAll(way);
                    acceptedEnds.addAll(cut ? List.of(arc) : List.of());
                    return;
                }
            }
        }
    }

    /** The rest of a platform's track on a side where it leads nowhere. */
    private void addStub(int seed) {
        double length = 0;
        for (int arc = seed; arc >= 0 && length < 450 && arcs.add(arc); arc = graph.straightOn(arc)) {
            length += arc == seed ? 0 : graph.length(arc);
        }
    }

    /** Scores each gap between two switches: few tracks are best, then a wide gap, then a near one. */
    private double chooseBorder() {
        NavigableSet<Double> switches = new TreeSet<>(List.of(0.0, limit));
        double nextStation = limit;
        for (int arc : live) {
            if (liveLegs(graph.end(arc)) > 2) {
                switches.add(Math.max(0, walk.distance(arc)));
            }
            nextStation = atOtherStation.test(graph.end(arc)) ? Math.min(nextStation, walk.distance(arc)) : nextStation;
        }
        double best = MARGIN;
        double leastScore = Double.POSITIVE_INFINITY;
        for (double last : switches.headSet(FARTHEST)) {
            double next = requireNonNull(switches.higher(last));
            double border = Math.min(
                    next - 30, Math.max(last + MARGIN, homeSignal(last, Math.min(next, last + 2 * MARGIN)) + 80));
            if (border >= Math.max(MARGIN, last + 30)) {
                double score = tracksAcross(border)
                        + last / 500
                        - Math.min(next - Math.max(last, MARGIN - 50), 300) / 100
                        + (last > nextStation ? 2 : 0);
                if (score < leastScore) {
                    leastScore = score;
                    best = border;
                }
            }
        }
        return best;
    }

    private long liveLegs(int node) {
        return Arrays.stream(graph.leaving(node))
                .filter(leg -> live.contains(leg) || live.contains(leg ^ 1))
                .count();
    }

    /** Lines that have left the area before that distance count too. */
    private long tracksAcross(double border) {
        return live.stream()
                .filter(arc -> walk.distance(arc) - graph.length(arc) < border)
                .filter(arc -> walk.distance(arc) >= border
                        || graph.next(arc).length == 0
                        || atOtherStation.test(graph.end(arc)))
                .count();
    }

    /** The distance of the farthest signal for arriving trains within a range, or 0. */
    private double homeSignal(double from, double to) {
        return live.stream()
                .filter(arc -> graph.endsAtSignal(arc ^ 1))
                .mapToDouble(arc -> walk.distance(arc) - graph.length(arc))
                .filter(distance -> distance > from && distance < to)
                .max()
                .orElse(0);
    }

    /** Whether the arc lies along the next station's platform. A track keeps at least its first arc after a switch. */
    private boolean isJustBeforeOtherStation(int first) {
        if (liveLegs(graph.start(first)) > 2) {
            return false;
        }
        double distance = 0;
        for (int arc = first; arc >= 0 && distance < 120; arc = graph.straightOn(arc)) {
            if (atOtherStation.test(graph.end(arc))) {
                return true;
            }
            distance += Math.max(1, graph.length(arc));
        }
        return false;
    }
}
