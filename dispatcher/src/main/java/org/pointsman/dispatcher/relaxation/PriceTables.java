package org.pointsman.dispatcher.relaxation;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.pointsman.dispatcher.state.Bottlenecks;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.dispatcher.state.StandingSegments;
import org.pointsman.dispatcher.state.TimedItinerary;

/** What moves and stands cost under some prices, for each point of a grid of time. */
final class PriceTables {
    /** Prices are constant for so many seconds. Shorter buckets can price a throat better, but take longer to settle. */
    static final int BUCKET = 32;

    /** The time of the first point, from which the prices begin. */
    final int origin;

    /** The seconds between two points. */
    final int step;

    final int buckets;

    private final Bottlenecks track;
    private final int buffer;
    private final int points;
    private final List<TimedItinerary> used;

    /** By segment: what all its seconds before each bucket are worth. */
    private final double[][] before;

    private final boolean[] priced;

    /** By stand: what all its seconds before each point are worth. */
    private final double[][] standing;

    /** By timed itinerary: the price of running it from each point, less the worth of its stand until then. */
    private final double[][] entering;

    PriceTables(CompiledStation compiled, Collection<TimedItinerary> used, int origin, int buckets, int step) {
        this.origin = origin;
        this.buckets = buckets;
        this.step = step;
        this.used = List.copyOf(used);
        track = compiled.bottlenecks();
        buffer = compiled.scenario().buffer();
        points = buckets * BUCKET / step + 1;
        before = new double[track.count()][buckets + 2];
        priced = new boolean[track.count()];
        standing = new double[compiled.standCount()][];
        entering = new double[compiled.timedItineraryCount()][];
        for (TimedItinerary timed : used) {
            entering[timed.id()] = new double[points];
        }
    }

    /** The point nearest to a time; it may lie outside the tables. */
    int point(int time) {
        return Math.floorDiv(time - origin + step / 2, step);
    }

    int time(int point) {
        return origin + point * step;
    }

    /** Takes prices for each second, by segment and then by bucket, and returns what all seconds are worth. */
    double load(double[] prices) {
        double worth = 0;
        for (int segment = 0; segment < before.length; segment++) {
            double[] sums = before[segment];
            for (int bucket = 0; bucket < buckets; bucket++) {
                sums[bucket + 1] = sums[bucket] + BUCKET * prices[segment * buckets + bucket];
            }
            sums[buckets + 1] = sums[buckets];
            priced[segment] = sums[buckets] > 0;
            worth += sums[buckets];
        }
        Arrays.fill(standing, null);
        for (TimedItinerary timed : used) {
            double[] table = entering[timed.id()];
            double[] stand = standing(timed.stand());
            for (int point = 0; point < points; point++) {
                table[point] = -stand[point];
            }
            int[] running = track.running(timed);
            for (int position = 0; position < running.length; position++) {
                add(table, running[position], hold(timed, position), 1);
                add(table, running[position], 0, -1);
            }
        }
        return worth;
    }

    /** A hold counts only until the move's end, since from then on the same train may take the segment again. */
    int hold(TimedItinerary timed, int position) {
        return Math.min(track.releases(timed)[position] + buffer, timed.runTime());
    }

    /** Adds the worth of a segment's seconds before each point, and so many after it. */
    private void add(double[] table, int segment, int after, int sign) {
        double[] sums = before[segment];
        for (int point = 0; point < points && priced[segment]; point++) {
            int second = Math.min(point * step + after, buckets * BUCKET);
            int bucket = second / BUCKET;
            table[point] += sign * (sums[bucket] + (sums[bucket + 1] - sums[bucket]) * (second % BUCKET) / BUCKET);
        }
    }

    synchronized double[] standing(StandingSegments stand) {
        if (standing[stand.id()] == null) {
            standing[stand.id()] = new double[points];
            for (int segment : track.standing(stand)) {
                add(standing[stand.id()], segment, 0, 1);
            }
        }
        return standing[stand.id()];
    }

    double[] entering(TimedItinerary timed) {
        return entering[timed.id()];
    }

    /** Adds the seconds of a hold to the use of each bucket. */
    void occupy(int segment, int from, int until, double[] use) {
        int end = (int) Math.min((long) until - origin, (long) buckets * BUCKET);
        for (int second = Math.max(0, from - origin); second < end; second = (second / BUCKET + 1) * BUCKET) {
            use[segment * buckets + second / BUCKET] += Math.min(end, (second / BUCKET + 1) * BUCKET) - second;
        }
    }
}
