package org.pointsman.dispatcher.relaxation;

import java.util.Arrays;

/** Something that takes one train at a time, such as a segment, with a price for each point of a span of time. The
 * comments call the points seconds, which they are on the finest {@link TimeGrid}.
 */
final class Resource {
    /** The share of the way by which a settled price follows the offered one in a step. From about 0.5 on, prices swing. */
    private static final double DRIFT = 0.2;

    /** Shorter holds count as this long in scaling the steps, so that their prices do not leap. */
    private static final int SHORTEST_HOLD = 20;

    final int from;
    final int until;

    /** By second: its settled price, which is a running average of the offered ones. */
    final double[] prices;

    /** By second: the running average of the number of paths that use it. */
    final double[] load;

    /** By second: what all seconds before it are worth, at the prices that are offered. */
    private final double[] before;

    /** By second: the holds that begin, less those that end, in this step. */
    private final int[] changes;

    private final double scale;

    /** A long hold pays for many seconds, so the prices move more slowly where the {@code usualHold} is longer. */
    Resource(int from, int until, double usualHold) {
        this.from = from;
        this.until = until;
        prices = new double[until - from];
        load = new double[until - from];
        before = new double[until - from + 1];
        changes = new int[until - from + 1];
        scale = 1 / Math.sqrt(Math.max(SHORTEST_HOLD, usualHold));
    }

    private int index(int time) {
        return Math.max(from, Math.min(until, time)) - from;
    }

    double worth() {
        return before[prices.length];
    }

    double worthBefore(int time) {
        return before[index(time)];
    }

    /** Adds, to each of the first {@code count} values, the worth before one of the seconds from {@code time} on. */
    void addWorthBefore(int time, int sign, double[] values, int count) {
        int shift = time - from;
        int inside = Math.max(0, Math.min(count, prices.length - shift));
        for (int at = Math.max(0, -shift); at < inside; at++) {
            values[at] += sign * before[at + shift];
        }
        double all = sign * worth();
        for (int at = inside; at < count; at++) {
            values[at] += all;
        }
    }

    /** Notes that so many more paths use it from this time on. */
    void count(int time, int paths) {
        changes[index(time)] += paths;
    }

    /**
     * Takes the counted paths into the load, and offers new prices: the settled ones, plus a penalty on overuse. This is
     * one step of the augmented Lagrangian method.
     *
     * @param newest the weight of the counted paths in the load
     */
    void step(double newest, double penalty) {
        double rate = penalty * scale;
        int use = 0;
        double sum = 0;
        for (int at = 0; at < prices.length; at++) {
            use += changes[at];
            changes[at] = 0;
            load[at] += newest * (use - load[at]);
            double offered = prices[at] + rate * (load[at] - 1);
            // This is max(0, offered) without a branch, which would often be mispredicted.
            offered = (offered + Math.abs(offered)) / 2;
            prices[at] += DRIFT * (offered - prices[at]);
            sum += offered;
            before[at + 1] = sum;
        }
    }

    /** Offers the settled prices. */
    void settle() {
        for (int at = 0; at < prices.length; at++) {
            before[at + 1] = before[at] + prices[at];
        }
    }

    /** The same prices for single seconds. */
    Resource refined(TimeGrid grid) {
        Resource fine = new Resource(from * grid.step(), until * grid.step(), SHORTEST_HOLD);
        Arrays.setAll(fine.prices, at -> prices[at / grid.step()] / grid.step());
        return fine;
    }

    /** Takes over the prices and the load of the seconds that it shares with another. */
    void inherit(Resource other) {
        int first = Math.max(from, other.from);
        int count = Math.min(until, other.until) - first;
        System.arraycopy(other.prices, first - other.from, prices, first - from, count);
        System.arraycopy(other.load, first - other.from, load, first - from, count);
    }
}
