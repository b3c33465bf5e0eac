package org.pointsman.network.anytime;

/**
 * A time with a rank among the events of that instant, packed in a long. An event's stamp exceeds that of every event
 * that it follows, so sorting by stamp gives a valid order, and a swap of places would need a stamp above itself.
 */
final class Stamp {
    static final long FIRST = Long.MIN_VALUE;
    static final long LAST = Long.MAX_VALUE;

    private static final int RANK_BITS = 24;

    private Stamp() {}

    static long of(long time) {
        return time << RANK_BITS;
    }

    static long time(long stamp) {
        return stamp >> RANK_BITS;
    }

    /** The first stamp that follows this one by the gap. */
    static long after(long stamp, int gap) {
        return gap == 0 ? stamp + 1 : of(time(stamp) + gap);
    }
}
