package org.pointsman.dispatcher.state;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Restrictions;

/** The times at which each itinerary cannot be used, because of an outage or because a fixed working holds its track. */
public final class BlockedIntervals {
    private final CompiledStation compiled;
    private final LongArrayList[] reserved;
    private final LongArrayList[] outOfUse;

    /** Those of the reserved intervals that begin from now on. Two holds that both began earlier are history. */
    private final LongArrayList[] reservedSinceNow;

    private final boolean none;
    /** By timed itinerary: the times at which it cannot start because of the segments it runs over. */
    private final int[][] barredStarts;
    /** By stand: when it is closed, and when it is closed to a train that was there before the disruption. */
    private final int[][] closed;

    private final int[][] reservedOnly;

    BlockedIntervals(CompiledStation compiled, Agent[] agents, List<Working> fixed) {
        this.compiled = compiled;
        reserved = new LongArrayList[compiled.segmentCount()];
        outOfUse = new LongArrayList[compiled.segmentCount()];
        int now = compiled.scenario().restrictions().now();
        reservedSinceNow = now == Times.BEGINNING ? reserved : new LongArrayList[compiled.segmentCount()];
        List<Restrictions.Outage> outages = compiled.scenario().restrictions().outages();
        none = fixed.isEmpty() && outages.isEmpty();
        for (Working working : fixed) {
            int[] holds = working.holds();
            for (int at = 0; at < holds.length; at += 3) {
                // The buffer after the hold is part of it already.
                int from = Math.max(Times.BEGINNING, holds[at + 1] - compiled.buffer);
                if (holds[at + 2] > now) {
                    note(reserved, holds[at], from, holds[at + 2]);
                }
                if (now != Times.BEGINNING && holds[at + 1] >= working.pastUntil()) {
                    note(reservedSinceNow, holds[at], from, holds[at + 2]);
                }
            }
        }
        for (Restrictions.Outage outage : outages) {
            outage.segments().forEach(segment -> note(outOfUse, segment.index(), outage.from(), outage.until()));
        }
        barredStarts = new int[compiled.timedItineraryCount()][];
        closed = new int[compiled.standCount()][];
        reservedOnly = new int[compiled.standCount()][];
        for (Agent agent : agents) {
            prepare(agent.start().stand);
            agent.timedItineraries().forEach(this::prepare);
        }
    }

    private static void note(LongArrayList[] bySegment, int segment, int from, int until) {
        if (bySegment[segment] == null) {
            bySegment[segment] = new LongArrayList();
        }
        if (from < until) {
            bySegment[segment].add(Intervals.pack(from, until));
        }
    }

    private void prepare(TimedItinerary timed) {
        if (barredStarts[timed.id()] != null) {
            return;
        }
        LongArrayList barred = new LongArrayList();
        for (int position = 0; position < timed.running().length; position++) {
            collect(reserved[timed.running()[position]], timed.releases()[position], barred);
            collect(outOfUse[timed.running()[position]], timed.releases()[position], barred);
        }
        for (int segment : timed.crossed()) {
            collect(outOfUse[segment], 1, barred);
        }
        barredStarts[timed.id()] = Intervals.union(barred);
        prepare(timed.stand());
    }

    private void prepare(StandingSegments stand) {
        if (closed[stand.id()] != null) {
            return;
        }
        LongArrayList intervals = new LongArrayList();
        for (int segment : stand.segments()) {
            collect(reservedSinceNow[segment], 1, intervals);
        }
        reservedOnly[stand.id()] = Intervals.union(intervals);
        if (compiled.scenario().restrictions().isEmpty()) {
            closed[stand.id()] = reservedOnly[stand.id()];
            return;
        }
        intervals.clear();
        for (int segment : stand.segments()) {
            collect(reserved[segment], 1, intervals);
            collect(outOfUse[segment], 1, intervals);
        }
        closed[stand.id()] = Intervals.union(intervals);
    }

    /** Adds the starts at which a hold of this length would meet one of the intervals. */
    private static void collect(@Nullable LongArrayList intervals, int length, LongArrayList into) {
        for (int at = 0; intervals != null && at < intervals.size(); at++) {
            long interval = intervals.getLong(at);
            into.add(Intervals.pack(Intervals.from(interval) - length + 1, Intervals.until(interval)));
        }
    }

    /** The first start from {@code time} on at which a leg meets no blocked interval; at least {@link Times#NEVER} if none. */
    public int earliestStart(Leg leg, int time) {
        if (none || leg.past) {
            return time;
        }
        int[] barred = barredStarts[leg.timed.id()];
        int[] stand = closed[leg.timed.stand().id()];
        int start = time;
        int nextBarred = Intervals.firstEndingAfter(barred, start);
        int nextClosed = Intervals.firstEndingAfter(stand, start);
        while (start < Times.NEVER) {
            if (nextBarred < barred.length && barred[nextBarred] <= start) {
                start = Math.max(start, barred[nextBarred + 1]);
                nextBarred += 2;
            } else if (nextClosed < stand.length && stand[nextClosed] < leg.standsUntil(start)) {
                start = Math.max(start, stand[nextClosed + 1]);
                nextClosed += 2;
            } else {
                break;
            }
        }
        return start;
    }

    /** Up to when the leg can start without a break, from a start at which it can. */
    public int lastStartInGap(Leg leg, int start) {
        if (none || leg.past) {
            return Times.NEVER;
        }
        int[] barred = barredStarts[leg.timed.id()];
        int next = Intervals.firstEndingAfter(barred, start);
        int last = next < barred.length ? barred[next] - 1 : Times.NEVER;
        return Math.max(start, Math.min(last, deadline(leg, start) - leg.duration - leg.next.overlap));
    }

    /** How long a stay at a platform would have to be put off because of the first blocked interval that it meets. */
    public int closedFor(int platform, int from, int until) {
        int[] intervals = closed[compiled.placing(platform).stand().id()];
        int next = Intervals.firstEndingAfter(intervals, from);
        return next < intervals.length && intervals[next] < until ? intervals[next + 1] - from : 0;
    }

    /** Makes {@link #closedFor} ready. */
    public void preparePlatforms() {
        compiled.scenario().station().platforms().forEach(platform -> prepare(compiled.placing(platform)));
    }

    /** By when a train that takes a leg at {@code start} must be clear of its stand. */
    public int deadline(Leg leg, int start) {
        return none ? Times.NEVER : deadline(leg.timed.stand(), start, leg.past);
    }

    public int deadline(StandingSegments stand, int since, boolean past) {
        int[] intervals = (past ? reservedOnly : closed)[stand.id()];
        int next = Intervals.firstEndingAfter(intervals, since);
        return next < intervals.length ? intervals[next] : Times.NEVER;
    }
}
