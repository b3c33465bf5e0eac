package org.pointsman.periodic.simulation;

/**
 * A line of a day's log.
 *
 * @param stop the stop of its line at which the train stands or, on a track, for which it is bound
 * @param rail the rail of its track, from 0; -1 off the track
 * @param due the planned minute of an arrival, or the end of a halt; else -1
 */
public record Movement(int minute, int train, Kind kind, int stop, int rail, int due) {
    /** What the train does. */
    public enum Kind {
        /** Takes a platform, and gives up its rail. */
        ARRIVE,
        /** Has turned round at its platform. */
        TURN,
        /** Takes a rail, and gives up its platform. */
        DEPART,
        /** Reaches the end of its track. */
        APPROACH,
        /** Breaks down, or stops behind a train that has. */
        HALT
    }
}
