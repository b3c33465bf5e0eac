package org.pointsman.web.picture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Point;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;

/** Lays out a station that has no drawing: segments go into columns in running order, and each platform has a row. */
final class AutomaticLayout {
    private static final int SMOOTHING_ROUNDS = 60;
    private static final double HALF_LENGTH = 0.25;

    private final Station station;
    private final int size;
    private final List<Set<Integer>> toTheRight = new ArrayList<>();
    private final List<Set<Integer>> toTheLeft = new ArrayList<>();
    private final int[] column;
    private final double[] row;

    AutomaticLayout(Station station) {
        this.station = station;
        size = station.segments().size();
        column = new int[size];
        row = new double[size];
        for (int segment = 0; segment < size; segment++) {
            toTheRight.add(new TreeSet<>());
            toTheLeft.add(new TreeSet<>());
        }
        link();
        assignColumns();
        assignRows();
    }

    /** For each segment a level stretch, and a line halfway to each neighbour. */
    List<List<List<Point>>> lines() {
        List<List<List<Point>>> all = new ArrayList<>();
        for (int segment = 0; segment < size; segment++) {
            List<List<Point>> lines = new ArrayList<>();
            lines.add(List.of(end(segment, -1), end(segment, 1)));
            for (int other : toTheRight.get(segment)) {
                lines.add(List.of(end(segment, 1), joint(segment, other)));
            }
            for (int other : toTheLeft.get(segment)) {
                lines.add(List.of(end(segment, -1), joint(other, segment)));
            }
            all.add(lines);
        }
        return all;
    }

    private Point end(int segment, int side) {
        return new Point(column[segment] + side * HALF_LENGTH, row[segment]);
    }

    private Point joint(int left, int right) {
        return new Point((column[left] + column[right]) / 2.0, (row[left] + row[right]) / 2);
    }

    private void link() {
        Directions directions = new Directions(station);
        Map<Flag, List<Itinerary>> leaving =
                station.itineraries().stream().collect(Collectors.groupingBy(Itinerary::from));
        for (Itinerary way : station.itineraries()) {
            List<Segment> segments = way.segments();
            boolean rightward = directions.isRightward(way);
            for (int k = 1; k < segments.size(); k++) {
                link(segments.get(k - 1), segments.get(k), rightward);
            }
            for (Itinerary next : leaving.getOrDefault(way.to(), List.of())) {
                if (directions.isRightward(next) == rightward
                        && !segments.contains(next.segments().get(0))) {
                    link(segments.get(segments.size() - 1), next.segments().get(0), rightward);
                }
            }
        }
    }

    private void link(Segment first, Segment second, boolean rightward) {
        int left = (rightward ? first : second).index();
        int right = (rightward ? second : first).index();
        if (!toTheLeft.get(left).contains(right)) {
            toTheRight.get(left).add(right);
            toTheLeft.get(right).add(left);
        }
    }

    /** Longest paths from the left. Then the platforms line up, and what leads to them moves as close as it can. */
    private void assignColumns() {
        List<Integer> order = leftToRight();
        pushRight(order);
        int[] firsts = station.platforms().stream()
                .flatMap(
                        platform -> platform.segments().stream()
                                .map(Segment::index)
                                .min(Comparator.comparingInt(at -> column[at]))
                                .stream())
                .mapToInt(Integer::intValue)
                .toArray();
        int start = Arrays.stream(firsts).map(at -> column[at]).max().orElse(0);
        Arrays.stream(firsts).forEach(at -> column[at] = start);
        pushRight(order);
        for (int place = size - 1; place >= 0; place--) {
            int segment = order.get(place);
            int latest = toTheRight.get(segment).stream()
                    .mapToInt(other -> column[other] - 1)
                    .min()
                    .orElse(0);
            if (column[segment] < start) {
                column[segment] = Math.max(column[segment], latest);
            }
        }
    }

    private void pushRight(List<Integer> order) {
        boolean[] placed = new boolean[size];
        for (int segment : order) {
            for (int other : toTheLeft.get(segment)) {
                column[segment] = Math.max(column[segment], placed[other] ? column[other] + 1 : 0);
            }
            placed[segment] = true;
        }
    }

    /** A topological order. A loop of track is cut at its first segment. */
    private List<Integer> leftToRight() {
        int[] waiting = toTheLeft.stream().mapToInt(Set::size).toArray();
        Set<Integer> order = new LinkedHashSet<>();
        Deque<Integer> ready = new ArrayDeque<>();
        IntStream.range(0, size).filter(segment -> waiting[segment] == 0).forEach(ready::add);
        for (int cut = 0; order.size() < size; ) {
            int segment = ready.isEmpty() ? cut++ : ready.remove();
            if (order.add(segment)) {
                for (int other : toTheRight.get(segment)) {
                    if (--waiting[other] == 0) {
                        ready.add(other);
                    }
                }
            }
        }
        return List.copyOf(order);
    }

    private void assignRows() {
        boolean[] fixed = new boolean[size];
        Arrays.fill(row, (station.platforms().size() - 1) / 2.0);
        for (Platform platform : station.platforms()) {
            for (Segment segment : platform.segments()) {
                row[segment.index()] = platform.index();
                fixed[segment.index()] = true;
            }
        }
        for (int round = 0; round < SMOOTHING_ROUNDS; round++) {
            for (int segment = 0; segment < size; segment++) {
                if (!fixed[segment]) {
                    row[segment] = Stream.concat(toTheLeft.get(segment).stream(), toTheRight.get(segment).stream())
                            .mapToDouble(other -> row[other])
                            .average()
                            .orElse(row[segment]);
                }
            }
        }
        IntStream.range(0, size)
                .boxed()
                .collect(Collectors.groupingBy(segment -> column[segment]))
                .values()
                .forEach(this::spread);
    }

    /** Gives the segments of a column whole rows of their own, in their order and about where they were. */
    private void spread(List<Integer> segments) {
        List<Integer> downward = segments.stream()
                .sorted(Comparator.comparingDouble(segment -> row[segment]))
                .toList();
        double previous = Double.NEGATIVE_INFINITY;
        double drift = 0;
        for (int segment : downward) {
            previous = Math.max(previous + 1, Math.rint(row[segment]));
            drift += previous - row[segment];
            row[segment] = previous;
        }
        for (int segment : downward) {
            row[segment] -= Math.rint(drift / downward.size());
        }
    }
}
