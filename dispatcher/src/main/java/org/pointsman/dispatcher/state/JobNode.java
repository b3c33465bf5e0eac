package org.pointsman.dispatcher.state;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.pointsman.common.time.Times;

/** Where a service is between two moves, with the legs that lead on, cheapest first. Positions compare by identity. */
public final class JobNode {
    final int index;
    final StandingSegments stand;
    /** How long the stand stays held after the next leg starts. */
    final int overlap;

    final Leg[] legs;
    /** The least of each of the legs' figures. */
    final int notBefore;

    final long offset;
    final long floor;
    final int leastRun;
    final int endFloor;
    /** The least time from here to the end of the train that is running, which may form another. */
    final int leastOwnRun;

    JobNode(int index, StandingSegments stand, int overlap, List<Leg> legs) {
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
        for (Leg leg : legs) {
            soonest = Math.min(soonest, leg.notBefore);
            leastOffset = Math.min(leastOffset, leg.offset);
            leastFloor = Math.min(leastFloor, leg.floor);
            quickest = Math.min(quickest, leg.leastRun);
            soonestEnd = Math.min(soonestEnd, leg.endFloor);
            quickestOwn = Math.min(quickestOwn, leg.duration + (leg.endsTrain ? 0 : leg.next.leastOwnRun));
        }
        notBefore = soonest;
        offset = leastOffset;
        floor = leastFloor;
        leastRun = quickest;
        endFloor = soonestEnd;
        leastOwnRun = quickestOwn;
    }

    /** Whether the service has made its last move. */
    public boolean isDone() {
        return index == 0;
    }

    /** The legs that lead on, cheapest first. */
    public List<Leg> legs() {
        return Collections.unmodifiableList(Arrays.asList(legs));
    }
}
