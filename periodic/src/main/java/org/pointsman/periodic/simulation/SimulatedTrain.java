package org.pointsman.periodic.simulation;

import org.jspecify.annotations.Nullable;

/** A train's state during a day. The objects are used again from day to day. */
final class SimulatedTrain {
    /** What the train is busy with. */
    enum Phase {
        /** In the depot or broken down: it asks for its next place when it is due. */
        HELD,
        DWELLING,
        TURNING,
        RUNNING,
        /** At the end of a track, behind another train. */
        BEHIND,
        QUEUEING
    }

    final int index;
    int line;
    /** In the row of all stops: where it stands, or where it is bound. */
    int stop;
    /** What it adds to the timetable's minutes on this round trip. */
    int shift;

    Phase phase = Phase.HELD;
    int due;
    int place;
    int wanted;
    int waitingSince;

    @Nullable
    Rail rail;

    @Nullable
    SimulatedTrain ahead;

    @Nullable
    SimulatedTrain behind;
    /** The next in the one list that it is in: a minute of the calendar, or the queue for a place. */
    @Nullable
    SimulatedTrain next;

    SimulatedTrain(int index) {
        this.index = index;
    }

    void enterService(int line, int stop, int shift, int station) {
        this.line = line;
        this.stop = stop;
        this.shift = shift;
        phase = Phase.HELD;
        place = StopIndex.NONE;
        wanted = station;
        rail = null;
        ahead = null;
        behind = null;
    }

    boolean isWaiting() {
        return phase == Phase.BEHIND || phase == Phase.QUEUEING;
    }
}
