package org.pointsman.dispatcher.relaxation;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointsman.dispatcher.state.Intervals;

/**
 * The resources of the bottleneck segments and of the turns at portals: for each, the spans of time in which it is
 * crowded or has a price.
 */
final class SegmentResources {
    /** A resource reaches so many points further on each side, because the paths will try to step aside. */
    private static final int PADDING = 15;

    /**
     * A segment whose holds last longer than this on average, such as a platform, is crowded once its load reaches
     * the given share. Else each train that is pushed to the next platform would find it free of charge for a round.
     */
    private static final int LONG_HOLD = 150;

    private static final double LONG_HOLD_LOAD = 0.7;

    /** A second that is worth less than this needs no resource. */
    private static final double LEAST_PRICE = 0.001;

    /** The holds of a turn have no natural length. Its prices move as those of a segment with holds of so many seconds. */
    private static final int TURN_HOLD = 60;

    /** The bottlenecks come first, and then the turns. */
    private final List<List<Resource>> bySegment = new ArrayList<>();

    private final int bottlenecks;
    final TimeGrid grid;

    /** No second outside of this span has a price. */
    private final int from;

    private final int until;

    SegmentResources(int bottlenecks, int segments, TimeGrid grid, int from, int until) {
        this.grid = grid;
        this.bottlenecks = bottlenecks;
        bySegment.addAll(Collections.nCopies(segments, List.of()));
        this.from = -Math.floorDiv(-from, grid.step());
        this.until = Math.max(this.from, Math.floorDiv(until, grid.step()));
    }

    /** The same prices on the grid of seconds. */
    SegmentResources refined() {
        SegmentResources fine = new SegmentResources(
                bottlenecks, bySegment.size(), TimeGrid.SECONDS, from * grid.step(), until * grid.step());
        for (int segment = 0; segment < bySegment.size(); segment++) {
            fine.bySegment.set(
                    segment,
                    bySegment.get(segment).stream()
                            .map(resource -> resource.refined(grid))
                            .toList());
        }
        return fine;
    }

    Stream<Resource> all() {
        return bySegment.stream().flatMap(List::stream);
    }

    /** Adds those resources of a segment that reach into a span of time. */
    void collect(int segment, int begins, int ends, List<Resource> into) {
        List<Resource> resources = bySegment.get(segment);
        int low = 0;
        for (int high = resources.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (resources.get(middle).until <= begins) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        for (; low < resources.size() && resources.get(low).from < ends; low++) {
            into.add(resources.get(low));
        }
    }

    /** Lays the resources out afresh for the jobs' samples, which are of so many paths each. Prices are kept. */
    void renew(List<PricedJob> jobs, int paths) {
        SegmentUse[] uses = new SegmentUse[bySegment.size()];
        Arrays.setAll(uses, segment -> new SegmentUse(from, until, paths));
        for (PricedJob job : jobs) {
            for (int move = 0; move < job.samples.size(); move++) {
                int start = job.samples.start(move);
                int count = job.samples.count(move);
                job.legs.holds(
                        job.samples.leg(move),
                        (segment, offset, change) -> uses[segment].add(start + grid.point(offset), change * count));
            }
        }
        IntStream.range(0, uses.length)
                .parallel()
                .forEach(segment -> bySegment.set(segment, renewed(segment, uses[segment])));
    }

    private List<Resource> renewed(int segment, SegmentUse use) {
        use.sort();
        double usualHold = segment < bottlenecks ? use.usualHold() * grid.step() : TURN_HOLD;
        LongArrayList spans = new LongArrayList();
        use.crowdedSpans(usualHold > LONG_HOLD ? LONG_HOLD_LOAD : 1, (begins, ends) -> spans.add(padded(begins, ends)));
        bySegment.get(segment).forEach(old -> addPricedSpans(old, spans));
        int[] united = Intervals.union(spans);
        List<Resource> renewed = new ArrayList<>();
        List<Resource> inherited = new ArrayList<>();
        for (int at = 0; at < united.length; at += 2) {
            Resource resource = new Resource(united[at], united[at + 1], usualHold);
            use.writeLoad(resource);
            inherited.clear();
            collect(segment, resource.from, resource.until, inherited);
            inherited.forEach(resource::inherit);
            renewed.add(resource);
        }
        return renewed;
    }

    private void addPricedSpans(Resource resource, LongArrayList spans) {
        for (int at = 0; at < resource.prices.length; at++) {
            int first = at;
            while (at < resource.prices.length && resource.prices[at] > LEAST_PRICE) {
                at++;
            }
            if (at > first) {
                spans.add(padded(resource.from + first, resource.from + at));
            }
        }
    }

    private long padded(int begins, int ends) {
        return Intervals.pack(Math.max(from, begins - PADDING), Math.min(until, ends + PADDING));
    }
}
