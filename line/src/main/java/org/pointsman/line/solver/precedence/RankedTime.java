package org.pointsman.line.solver.precedence;

/**
 * A <em>stamp</em> is a time and a rank among the events of that time, packed into a long that compares correctly. Two
 * trains that would swap places in one instant raise each other's ranks without end, so the cycle detection that finds
 * deadlocks finds such swaps too.
 */
public final class RankedTime {
    /** Earlier than any event. */
    public static final long FIRST = Long.MIN_VALUE;

    /** Later than any event. */
    public static final long NEVER = of(1L << 31);

    private static final int RANK_BITS = 28;

    private RankedTime() {}

    /** The first stamp of a time. */
    public static long of(long time) {
        return time << RANK_BITS;
    }

    public static long time(long stamp) {
        return stamp >> RANK_BITS;
    }

    /** The first stamp that follows another in the schedule and is at least a gap, not negative, later. */
    public static long after(long stamp, int gap) {
        return gap == 0 ? stamp + 1 : shifted(stamp, gap);
    }

    /** The first stamp that is at least a gap of any sign later in time, wherever it stands in the schedule. */
    public static long shifted(long stamp, int gap) {
        return of(time(stamp) + gap);
    }
}
