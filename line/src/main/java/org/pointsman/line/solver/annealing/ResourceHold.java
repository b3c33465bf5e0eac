package org.pointsman.line.solver.annealing;

import org.jspecify.annotations.Nullable;
import org.pointsman.line.solver.precedence.RankedTime;

/** A visit's place in the order of trains on one resource. */
final class ResourceHold {
    final RouteVisit visit;
    final WorkingRoute run;
    final int resource;
    final int release;

    @Nullable
    ResourceHold before;

    @Nullable
    ResourceHold behind;

    ResourceHold(RouteVisit visit, int resource, int release) {
        this.visit = visit;
        this.run = visit.run;
        this.resource = resource;
        this.release = release;
    }

    /** The stamp of the event that ends it. An exit never ends. */
    long end() {
        return visit.next == null ? RankedTime.NEVER : visit.next.stamp;
    }

    long ownClear() {
        return visit.next == null ? RankedTime.NEVER : RankedTime.after(visit.next.stamp, release);
    }

    /** When another train may follow. An earlier hold of the same train can outlast this one. */
    long clear() {
        long clear = RankedTime.FIRST;
        for (ResourceHold hold = this; hold != null && hold.run == run; hold = hold.before) {
            clear = Math.max(clear, hold.ownClear());
        }
        return clear;
    }

    /** The first hold of another train after this one. */
    @Nullable
    ResourceHold follower() {
        ResourceHold hold = behind;
        while (hold != null && hold.run == run) {
            hold = hold.behind;
        }
        return hold;
    }
}
