package org.pointsman.line.repair;

import java.time.Duration;
import java.util.function.LongSupplier;
import org.pointsman.line.search.SharedIncumbent;

/**
 * Decides when a search has stopped paying. It has stagnated once it has gone without a clearly better repair for as
 * long as it took to find the last one, and for at least a given time. The wait grows with the search because the
 * annealing's rounds do, and a round reports only at its end.
 */
final class Stagnation {
    /** The share of the cost that must be saved to count as progress. With less, tiny gains keep the user waiting. */
    private static final double LEAST_GAIN = 0.05;

    private final long leastNanos;
    private final LongSupplier clock;
    private final long start;
    private long cost = SharedIncumbent.NONE;
    private long improvedAt;

    /** The clock gives nanoseconds. */
    Stagnation(Duration least, LongSupplier clock) {
        this.leastNanos = least.toNanos();
        this.clock = clock;
        start = clock.getAsLong();
    }

    /** Notes the best cost so far, and returns how much longer to wait for a better one. */
    Duration remaining(long bestCost) {
        long now = clock.getAsLong() - start;
        if (bestCost < cost * (1 - LEAST_GAIN)) {
            cost = bestCost;
            improvedAt = now;
        }
        return Duration.ofNanos(Math.max(0, improvedAt + Math.max(leastNanos, improvedAt) - now));
    }
}
