package org.pointsman.dispatcher.relaxation;

/**
 * Maximises a concave function of prices that are not negative, by the volume algorithm (Barahona and Anbil, 2000). Each
 * step starts from the best prices so far and follows an average of the subgradients, which zigzags less than the last one.
 */
final class VolumeAlgorithm {
    /** The weight of the newest subgradient in the average. */
    private static final double NEWEST = 0.15;

    /** The step grows by this factor after a gain, and shrinks by the other after so many steps without one. */
    private static final double GROWTH = 1.1;

    private static final double SHRINKAGE = 0.66;
    private static final int PATIENCE = 8;
    private static final double MAX_FACTOR = 2;

    /** With a step this short, nothing more will be gained. */
    private static final double MIN_FACTOR = 0.001;

    private final double[] best;
    private final double[] prices;
    private final double[] direction;
    private double bestValue = Double.NEGATIVE_INFINITY;
    private double factor = 0.1;
    private int failures;
    private int steps;

    VolumeAlgorithm(int size) {
        best = new double[size];
        prices = new double[size];
        direction = new double[size];
    }

    /** The prices to try next; to be read only. */
    double[] prices() {
        return prices;
    }

    double[] best() {
        return best;
    }

    double bestValue() {
        return bestValue;
    }

    boolean hasConverged() {
        return factor < MIN_FACTOR;
    }

    /** Takes the value and a subgradient at {@link #prices}, and steps towards a value that cannot be passed. */
    void step(double value, double[] subgradient, double target) {
        if (value > bestValue) {
            bestValue = value;
            System.arraycopy(prices, 0, best, 0, best.length);
            factor = Math.min(MAX_FACTOR, factor * GROWTH);
            failures = 0;
        } else if (++failures == PATIENCE) {
            factor *= SHRINKAGE;
            failures = 0;
        }
        double weight = Math.max(NEWEST, 1.0 / ++steps);
        double norm = 0;
        for (int at = 0; at < direction.length; at++) {
            direction[at] += weight * (subgradient[at] - direction[at]);
            norm += best[at] > 0 || direction[at] > 0 ? direction[at] * direction[at] : 0;
        }
        double length = norm == 0 ? 0 : factor * Math.max(1, target - bestValue) / norm;
        for (int at = 0; at < prices.length; at++) {
            prices[at] = Math.max(0, best[at] + length * direction[at]);
        }
    }
}
