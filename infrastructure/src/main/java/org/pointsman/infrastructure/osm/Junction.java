package org.pointsman.infrastructure.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The turns that a train can take at a node. Geometry decides first, because the tags are often missing or wrong: a
 * train never turns sharply. The tags then tell a diamond from a slip, which look alike.
 *
 * @param turns pairs of arcs that leave the node, between which a train can pass
 * @param guess what had to be guessed, or null
 */
record Junction(List<Pair> turns, @Nullable String guess) {
    private static final double SHARPEST = Math.toRadians(44);

    /** Two legs, and the size of the angle by which a train turns between them. */
    record Pair(int one, int other, double angle) {
        boolean has(int leg) {
            return one == leg || other == leg;
        }
    }

    /** The junction at the start of an arc, among the tracks of that arc's kind. */
    static Junction at(RailGraph graph, int leg) {
        int[] all = graph.leaving(graph.start(leg));
        int[] legs = Arrays.stream(all)
                .filter(arc -> graph.mode(arc).equals(graph.mode(leg)))
                .toArray();
        List<Pair> gentle = new ArrayList<>();
        for (int i = 0; i < legs.length; i++) {
            for (int j = i + 1; j < legs.length; j++) {
                double angle = Math.abs(graph.turn(legs[i] ^ 1, legs[j]));
                // Two legs that meet in a V are a switch whose third leg is off the map.
                if (angle < (all.length == 2 ? Math.PI / 2 : SHARPEST)) {
                    gentle.add(new Pair(legs[i], legs[j], angle));
                }
            }
        }
        if (legs.length < 3) {
            return new Junction(gentle, null);
        }
        gentle.sort(Comparator.comparingDouble(Pair::angle));
        Map<String, String> tags = graph.data.tags(graph.start(leg));
        boolean crossing = legs.length == 4 && gentle.size() == 4;
        List<Pair> straight = crossing
                ? straightAcross(gentle)
                : gentle.stream().filter(pair -> isStraightest(gentle, pair)).toList();
        if (Tags.is(tags, "railway", "railway_crossing") || graph.data.id(graph.start(leg)) == 0) {
            return new Junction(straight, tags.isEmpty() ? "diamond" : null);
        }
        if (!crossing || tags.getOrDefault("railway:switch", "").contains("double_slip")) {
            return new Junction(gentle, null);
        }
        if (Tags.is(tags, "railway:switch", "single_slip")) {
            Stream<Pair> curve =
                    gentle.stream().filter(pair -> !straight.contains(pair)).limit(1);
            return new Junction(Stream.concat(straight.stream(), curve).toList(), "slip side");
        }
        return Tags.is(tags, "railway", "switch")
                ? new Junction(gentle, "double slip")
                : new Junction(straight, "diamond");
    }

    private static boolean isStraightest(List<Pair> turns, Pair pair) {
        return turns.stream()
                .noneMatch(other -> other.angle < pair.angle && (other.has(pair.one) || other.has(pair.other)));
    }

    /**
     * The two lines of a crossing, which are the two turns with the least squared angles. In a curve the one gentlest
     * turn need not be among them.
     */
    private static List<Pair> straightAcross(List<Pair> turns) {
        return turns.stream()
                .flatMap(pair -> turns.stream()
                        .filter(other -> !other.has(pair.one) && !other.has(pair.other))
                        .map(other -> List.of(pair, other)))
                .min(Comparator.comparingDouble(lines -> lines.stream()
                        .mapToDouble(line -> line.angle * line.angle)
                        .sum()))
                .orElse(turns);
    }

    int[] next(int arriving) {
        int leg = arriving ^ 1;
        return turns.stream()
                .filter(pair -> pair.has(leg))
                .mapToInt(pair -> pair.one == leg ? pair.other : pair.one)
                .toArray();
    }
}
