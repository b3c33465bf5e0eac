package org.pointsman.web.chart;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The distance axis of a time-distance chart: resources in their order along one line. No format gives distances, so a
 * resource is as long as the quickest passage through it. One train's route is laid out first. Other routes then add
 * the track that runs beside it or continues past its ends. A branch gets a corridor of its own.
 */
final class Corridor {
    /** More than this are too many to choose from in the page. */
    private static final int MOST_CORRIDORS = 12;
    /** Each pass over the routes can attach track to what the last one added. Later passes add little. */
    private static final int PASSES = 4;
    /** Bounds the time that a very large schedule takes. Past it, only routes over new track are looked at. */
    private static final int MOST_PASSAGES = 20_000;
    /** A detour of at most this many resources is drawn beside the line, whatever its length. */
    private static final int SHORT_SIDING = 2;

    /** Where a resource lies. */
    record Stretch(double from, double to) {
        double middle() {
            return (from + to) / 2;
        }

        double edge(int direction) {
            return direction > 0 ? to : from;
        }
    }

    private final double[] lengths;
    private final double slack;
    private final @Nullable Stretch[] stretches;
    /** By the direction of travel, down and then up: the part of the line that trains are known to run on. */
    private final @Nullable Stretch[] travelled = new Stretch[2];

    private Corridor(double[] lengths, double slack) {
        this.lengths = lengths;
        this.slack = slack;
        stretches = new Stretch[lengths.length];
    }

    /** Corridors that together cover most of the routes, the busiest first. A line without branches has one. */
    static List<Corridor> of(List<List<FrontPassage>> routes, int resources) {
        int[] times = routes.stream()
                .flatMap(List::stream)
                .mapToInt(FrontPassage::least)
                .filter(time -> time > 0)
                .sorted()
                .toArray();
        double usual = times.length == 0 ? 1 : times[times.length / 2];
        double[] lengths = new double[resources];
        // A long time on one resource is a stop rather than a distance.
        Arrays.fill(lengths, 4 * usual);
        for (List<FrontPassage> route : routes) {
            for (FrontPassage passage : route) {
                passage.resources()
                        .forEach(resource ->
                                lengths[resource] = Math.max(usual / 10, Math.min(lengths[resource], passage.least())));
            }
        }
        List<List<FrontPassage>> longestFirst = representative(routes, resources);
        List<Corridor> corridors = new ArrayList<>();
        while (corridors.size() < MOST_CORRIDORS) {
            List<FrontPassage> seed = leastShown(longestFirst, corridors);
            if (seed.isEmpty()) {
                break;
            }
            Corridor corridor = new Corridor(lengths, 2 * usual);
            corridor.lay(seed, 0, 1);
            corridor.grow(longestFirst);
            corridors.add(corridor);
        }
        Map<Corridor, Long> traffic = new HashMap<>();
        corridors.forEach(corridor -> traffic.put(corridor, corridor.traffic(longestFirst)));
        corridors.sort(Comparator.comparingLong(corridor -> -requireNonNull(traffic.get(corridor))));
        return corridors;
    }

    /** The longest first. A large schedule repeats itself, so past a point only routes over new track are kept. */
    private static List<List<FrontPassage>> representative(List<List<FrontPassage>> routes, int resources) {
        List<List<FrontPassage>> sorted = new ArrayList<>(routes);
        sorted.sort(Comparator.comparingInt(route -> -route.size()));
        List<List<FrontPassage>> kept = new ArrayList<>();
        BitSet seen = new BitSet(resources);
        int passages = 0;
        for (List<FrontPassage> route : sorted) {
            int known = seen.cardinality();
            route.forEach(passage -> passage.resources().forEach(seen::set));
            passages += route.size();
            if (passages <= MOST_PASSAGES || seen.cardinality() > known + SHORT_SIDING) {
                kept.add(route);
            }
        }
        return kept;
    }

    private static List<FrontPassage> leastShown(List<List<FrontPassage>> routes, List<Corridor> corridors) {
        List<FrontPassage> seed = List.of();
        long most = corridors.isEmpty() ? 1 : SHORT_SIDING;
        for (List<FrontPassage> route : routes) {
            long missing = route.stream()
                    .filter(passage -> corridors.stream().allMatch(corridor -> corridor.find(passage) == null))
                    .count();
            if (missing > most) {
                most = missing;
                seed = route;
            }
        }
        return seed;
    }

    /** The resources that it holds, in line order. */
    List<Integer> resources() {
        return IntStream.range(0, stretches.length)
                .filter(resource -> stretches[resource] != null)
                .boxed()
                .sorted(Comparator.comparingDouble(resource -> stretch(resource).middle()))
                .toList();
    }

    Stretch stretch(int resource) {
        return requireNonNull(stretches[resource]);
    }

    private long traffic(List<List<FrontPassage>> routes) {
        return routes.stream()
                .flatMap(List::stream)
                .filter(passage -> find(passage) != null)
                .count();
    }

    private void grow(List<List<FrontPassage>> routes) {
        int size = 0;
        for (int pass = 0; pass < PASSES && size < resources().size(); pass++) {
            size = resources().size();
            for (List<FrontPassage> route : routes) {
                fillGaps(route);
                noteTravel(route);
            }
            for (List<FrontPassage> route : routes) {
                List<FrontPassage> backwards = new ArrayList<>(route);
                Collections.reverse(backwards);
                extend(route, 1);
                extend(backwards, -1);
                noteTravel(route);
            }
        }
    }

    /** Lays what lies between two known places beside the corridor, if it is about as long. */
    private void fillGaps(List<FrontPassage> route) {
        Stretch before = null;
        int gapStart = 0;
        for (int k = 0; k < route.size(); k++) {
            Stretch here = find(route.get(k));
            if (here == null) {
                continue;
            }
            if (before != null && gapStart < k) {
                List<FrontPassage> gap = route.subList(gapStart, k);
                int direction = here.middle() < before.middle() ? -1 : 1;
                double room = Math.max(0, direction * (here.edge(-direction) - before.edge(direction)));
                double length = gap.stream().mapToDouble(this::length).sum();
                if (gap.size() <= SHORT_SIDING || (length <= 2 * room + slack && room <= 2 * length + slack)) {
                    lay(gap, before.edge(direction), direction * room / length);
                }
            }
            before = here;
            gapStart = k + 1;
        }
    }

    /**
     * Lays what follows a route's last known place, unless trains that run the same way already go on from there. The
     * second track of a double line is thus added, and a branch is not.
     *
     * @param sense -1 if the route is given backwards
     */
    private void extend(List<FrontPassage> route, int sense) {
        int known = route.size();
        while (known > 0 && find(route.get(known - 1)) == null) {
            known--;
        }
        Stretch last = known == 0 || known == route.size() ? null : find(route.get(known - 1));
        for (int k = known - 2; last != null && k >= 0; k--) {
            Stretch earlier = find(route.get(k));
            int direction = earlier == null ? 0 : Double.compare(last.middle(), earlier.middle());
            if (direction != 0) {
                Stretch used = travelled[direction * sense > 0 ? 1 : 0];
                boolean open = used == null || direction * (used.edge(direction) - last.edge(direction)) <= slack;
                if (open || route.size() - known <= SHORT_SIDING) {
                    lay(route.subList(known, route.size()), last.edge(direction), direction);
                }
                return;
            }
        }
    }

    private void noteTravel(List<FrontPassage> route) {
        for (int k = 1; k < route.size(); k++) {
            Stretch before = find(route.get(k - 1));
            Stretch here = find(route.get(k));
            if (before != null && here != null && !before.equals(here)) {
                int side = here.middle() > before.middle() ? 1 : 0;
                travelled[side] = join(travelled[side], join(before, here));
            }
        }
    }

    private static Stretch join(@Nullable Stretch one, Stretch other) {
        return one == null ? other : new Stretch(Math.min(one.from, other.from), Math.max(one.to, other.to));
    }

    private void lay(List<FrontPassage> passages, double start, double scale) {
        double at = start;
        for (FrontPassage passage : passages) {
            double next = at + scale * length(passage);
            for (int resource : passage.resources()) {
                if (stretches[resource] == null) {
                    stretches[resource] = new Stretch(Math.min(at, next), Math.max(at, next));
                }
            }
            at = next;
        }
    }

    private double length(FrontPassage passage) {
        return passage.resources().stream()
                .mapToDouble(resource -> lengths[resource])
                .max()
                .orElseThrow();
    }

    private @Nullable Stretch find(FrontPassage passage) {
        Stretch found = null;
        for (int k = 0; k < passage.resources().size(); k++) {
            Stretch stretch = stretches[passage.resources().get(k)];
            found = stretch == null ? found : join(found, stretch);
        }
        return found;
    }
}
