package org.pointsman.dispatcher.state;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Platform;

/** Where an agent is between two moves, with the legs that lead on, cheapest first. Positions compare by identity. */
public final class JobNode {
    public final int index;
    public final StandingSegments stand;
    /** How long the stand stays held after the next leg starts. */
    public final int overlap;

    public final Leg[] legs;
    /** This and the next four fields are the least values of the legs' fields of the same names. */
    final int notBefore;

    final long offset;
    public final long floor;
    final int leastRun;
    final int endFloor;
    /** The least time from here to the end of the train that is running, which may form another. */
    final int leastOwnRun;

    /** The least time from the start of the next leg until the arrival at a platform; {@link Times#NEVER} if none is ahead. */
    final int leastToArrival;

    /** Whether the agent has made its last move. */
    public final boolean isLast;

    /** The platforms that the agent can still choose, as bits by their index modulo 64. */
    public final long platforms;

    /** Whether some leg from here lies in the past. */
    final boolean hasPast;

    /** The platform at which a portion stands after its last move, until the trains that it forms have left; else null. */
    final @Nullable Platform parkedAt;

    static JobNode done(StandingSegments nowhere) {
        return new JobNode(0, nowhere, 0, List.of(), null, Times.BEGINNING);
    }

    static JobNode parked(int index, StandingSegments stand, Platform platform, int atLeastUntil) {
        return new JobNode(index, stand, 0, List.of(), platform, atLeastUntil);
    }

    JobNode(int index, StandingSegments stand, int overlap, List<Leg> legs) {
        this(index, stand, overlap, legs, null, Times.BEGINNING);
    }

    private JobNode(
            int index,
            StandingSegments stand,
            int overlap,
            List<Leg> legs,
            @Nullable Platform parkedAt,
            int standsUntil) {
        this.parkedAt = parkedAt;
        isLast = index == 0 || parkedAt != null;
        this.index = index;
        this.stand = stand;
        this.overlap = overlap;
        this.legs = legs.toArray(new Leg[0]);
        Arrays.sort(this.legs, Comparator.comparingLong(leg -> leg.leastCost(leg.train.earliest())));
        boolean none = legs.isEmpty();
        int soonest = none ? Times.BEGINNING : Times.NEVER;
        long leastOffset = none ? 0 : Long.MAX_VALUE;
        long leastFloor = leastOffset;
        int quickest = none ? 0 : Times.NEVER;
        int soonestEnd = soonest;
        int quickestOwn = quickest;
        int quickestArrival = Times.NEVER;
        boolean past = false;
        long reachable = 0;
        for (Leg leg : legs) {
            soonest = Math.min(soonest, leg.notBefore);
            past |= leg.past;
            reachable |= leg.platform == null ? leg.next.platforms : 1L << leg.platformIndex;
            quickestArrival = Math.min(
                    quickestArrival, leg.arrives ? leg.timed.runTime() : leg.duration + leg.next.leastToArrival);
            leastOffset = Math.min(leastOffset, leg.offset);
            leastFloor = Math.min(leastFloor, leg.floor);
            quickest = Math.min(quickest, leg.leastRun);
            soonestEnd = Math.min(soonestEnd, leg.endFloor);
            quickestOwn = Math.min(quickestOwn, leg.duration + (leg.endsTrain ? 0 : leg.next.leastOwnRun));
        }
        notBefore = Math.max(soonest, standsUntil);
        leastToArrival = quickestArrival;
        hasPast = past;
        platforms = reachable;
        offset = leastOffset;
        floor = leastFloor;
        leastRun = quickest;
        endFloor = soonestEnd;
        leastOwnRun = quickestOwn;
    }

    /** Whether the agent has made its last move, and only timed holds are left of it. */
    public boolean isDone() {
        return index == 0;
    }

    /** Whether the agent can still choose this platform. With more than 64 platforms it may say so wrongly. */
    public boolean leadsTo(int platform) {
        return (platforms >>> platform & 1) != 0;
    }

    /** The legs that lead on, cheapest first. */
    public List<Leg> legs() {
        return Collections.unmodifiableList(Arrays.asList(legs));
    }
}
