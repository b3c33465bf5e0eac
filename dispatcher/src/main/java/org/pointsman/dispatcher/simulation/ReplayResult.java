package org.pointsman.dispatcher.simulation;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/**
 * How a real day goes under each way of dispatching.
 *
 * @param trains how many are counted: those that the day's table lists, and all others that are booked in its period
 * @param cancelled how many of those the table cancels
 * @param delayed how many came late, and {@code delay} by how many seconds in all
 * @param repairs how long each took
 */
public record ReplayResult(
        int trains, int cancelled, int delayed, long delay, List<Outcome> outcomes, List<Duration> repairs) {
    /** A way of dispatching. */
    public enum Policy {
        /** The plan is repaired each time that there is news. */
        REPAIR,
        /** Every train keeps the platform, the route and the place in the order that the morning's plan gave it. */
        BOOKED_ORDER,
        /** In the order in which they really come, each service takes the best path that those before it have left. */
        FIRST_COME,
        /** The table's own times, which include all that the real station could or could not do. */
        ACTUAL
    }

    /**
     * The figures of the counted trains. A train's lateness is the greater of its arrival and departure lateness.
     *
     * @param late trains with any lateness, and {@code veryLate} those with more than {@link #VERY_LATE} seconds
     * @param lateness in seconds
     * @param lost trains that do not run to their end, although the table does not cancel them
     */
    public record Outcome(Policy policy, int late, int veryLate, long lateness, int platformChanges, int lost) {
        public static final int VERY_LATE = 300;

        static Outcome of(Policy policy, int[] latenesses, long platformChanges, int lost) {
            return new Outcome(
                    policy,
                    (int) Arrays.stream(latenesses)
                            .filter(seconds -> seconds > 0)
                            .count(),
                    (int) Arrays.stream(latenesses)
                            .filter(seconds -> seconds > VERY_LATE)
                            .count(),
                    Arrays.stream(latenesses).asLongStream().sum(),
                    (int) platformChanges,
                    lost);
        }
    }

    public Outcome of(Policy policy) {
        return outcomes.stream()
                .filter(outcome -> outcome.policy == policy)
                .findFirst()
                .orElseThrow();
    }
}
