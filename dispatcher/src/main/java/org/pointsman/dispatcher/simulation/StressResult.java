package org.pointsman.dispatcher.simulation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the days of a stress test came to. Delays are seconds a day, summed over trains.
 *
 * @param days how many were run in the planned order
 * @param checked how many of them the rule checker has seen
 * @param stuck on how many of them the planned order ran into an outage for good; they count in no figure
 * @param kept null if all were stuck
 * @param repair null if no day was repaired
 * @param complete false if a limit cut the test short
 * @param trains those whose own delay is at the root of knock-on delay in the planned order, the worst first
 * @param segments those on which it was last passed on, the worst first
 */
public record StressResult(
        int days,
        int checked,
        int stuck,
        @Nullable Summary kept,
        @Nullable Comparison repair,
        boolean complete,
        List<Spreader> trains,
        List<Spreader> segments) {
    /** The figures of some days. Punctuality is a percentage. */
    public record Summary(int days, Estimate punctuality, Estimate primary, Estimate knockOn) {
        static Summary of(List<DayDelays> days) {
            return new Summary(
                    days.size(),
                    Estimate.of(days, DayDelays::punctuality),
                    Estimate.of(days, DayDelays::primary),
                    Estimate.of(days, DayDelays::knockOn));
        }
    }

    /**
     * The same days without repair and with it.
     *
     * @param gain the knock-on delay that repair saves, day by day
     * @param orderKept on how many days the repair was no better, so that the planned order was kept
     */
    public record Comparison(Summary kept, Summary repaired, Estimate gain, int orderKept) {}

    /** A train or a segment with its knock-on delay a day, and that as a percentage of all. */
    public record Spreader(String id, double knockOn, double share) {}
}
