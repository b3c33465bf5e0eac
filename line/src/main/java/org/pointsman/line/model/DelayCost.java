package org.pointsman.line.model;

/**
 * A cost that never falls as a time grows. It is 0 before the threshold, jumps to the increment at the threshold, and
 * rises by the rate for each whole period after it.
 */
public record DelayCost(int threshold, long increment, long rate, int period) {
    public DelayCost {
        if (increment < 0 || rate < 0 || period < 1) {
            throw new IllegalArgumentException("a cost may not fall with time");
        }
    }

    public static DelayCost linear(int threshold, long rate) {
        return new DelayCost(threshold, 0, rate, 1);
    }

    public static DelayCost step(int threshold, long increment) {
        return new DelayCost(threshold, increment, 0, 1);
    }

    /** A fixed cost that is charged whenever the operation is on the route, whatever its time. */
    public static DelayCost toll(long amount) {
        return step(-Operation.NEVER, amount);
    }

    public long at(long time) {
        if (time < threshold) {
            return 0;
        }
        return increment + rate * (period == 1 ? time - threshold : (time - threshold) / period);
    }
}
