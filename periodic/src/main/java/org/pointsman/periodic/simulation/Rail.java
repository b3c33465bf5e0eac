package org.pointsman.periodic.simulation;

import org.jspecify.annotations.Nullable;

/** One rail of a track. Its trains are all bound for one station, and leave in the order in which they came. */
final class Rail {
    final int number;
    int trains;
    int towards;
    int haltedUntil;
    private @Nullable SimulatedTrain last;

    Rail(int number) {
        this.number = number;
    }

    void clear() {
        trains = 0;
        haltedUntil = 0;
        last = null;
    }

    void enter(SimulatedTrain train, int station) {
        trains++;
        towards = station;
        train.rail = this;
        train.ahead = last;
        if (last != null) {
            last.behind = train;
        }
        last = train;
    }

    /** Takes the leading train off, and returns the one that leads now. */
    @Nullable
    SimulatedTrain leave(SimulatedTrain train) {
        SimulatedTrain follower = train.behind;
        trains--;
        train.rail = null;
        train.behind = null;
        if (follower == null) {
            last = null;
        } else {
            follower.ahead = null;
        }
        return follower;
    }
}
