package org.pointsman.periodic.simulation;

import org.pointsman.periodic.model.NetworkParameters;

/**
 * The totals of one simulated day. Each indicator lies between 0 and 1.
 *
 * @param waitedMinutes what trains spent in queues for a track or a platform: 0 if no trains competed
 * @param punctuality the share of arrivals under three minutes late; one that was due and never made is not punctual
 * @param toleratedMinutes the lateness that costs nothing
 */
public record DayTotals(
        int trains,
        long generated,
        long delivered,
        long lateMinutes,
        long earlyMinutes,
        long waitedMinutes,
        double punctuality,
        int toleratedMinutes) {
    public static final double BEST_SCORE = 3;

    public double passengerIndicator() {
        double share = generated == 0 ? 1 : (double) delivered / generated;
        return 1 - Math.sqrt(1 - share * share);
    }

    public double delayIndicator() {
        double lost = (lateMinutes - toleratedMinutes) / (trainMinutes() - toleratedMinutes);
        double kept = 1 - Math.max(0, Math.min(1, lost));
        return kept * kept;
    }

    public double earlyIndicator() {
        double idle = earlyMinutes / trainMinutes();
        return Math.sqrt(1 - Math.min(1, 4 * idle * idle));
    }

    public double score() {
        return passengerIndicator() + delayIndicator() + earlyIndicator();
    }

    private double trainMinutes() {
        return (double) trains * NetworkParameters.DAY;
    }
}
