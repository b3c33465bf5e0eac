package org.pointsman.network.anytime;

import org.jspecify.annotations.Nullable;
import org.pointsman.network.precedence.Stamp;

/** A visit's place in the order of trains on one resource. */
final class Hold {
    final Visit visit;
    final Run run;
    final int resource;
    final int release;

    @Nullable
    Hold before;

    @Nullable
    Hold behind;

    Hold(Visit visit, int resource, int release) {
        this.visit = visit;
        this.run = visit.run;
        this.resource = resource;
        this.release = release;
    }

    /** The stamp of the event that ends it. An exit never ends. */
    long end() {
        return visit.next == null ? Stamp.NEVER : visit.next.stamp;
    }

    long ownClear() {
        return visit.next == null ? Stamp.NEVER : Stamp.after(visit.next.stamp, release);
    }

    /** When another train may follow. An earlier hold of the same train can outlast this one. */
    long clear() {
        long clear = Stamp.FIRST;
        for (Hold hold = this; hold != null && hold.run == run; hold = hold.before) {
            clear = Math.max(clear, hold.ownClear());
        }
        return clear;
    }

    /** The first hold of another train after this one. */
    @Nullable
    Hold follower() {
        Hold hold = behind;
        while (hold != null && hold.run == run) {
            hold = hold.behind;
        }
        return hold;
    }
}
