package org.pointsman.dispatcher.state;

import static java.util.Objects.requireNonNullElse;

import org.pointsman.station.model.Connection;

/**
 * One end of a connection in a working.
 *
 * @param number of the connection in the timetable
 * @param time when the feeder arrives, or the onward train leaves
 * @param isPast whether the onward train has left already, so that the connection can only be broken, not forbidden
 */
public record Transfer(int number, Connection connection, boolean isFeeder, int time, boolean isPast) {
    /** Whether passengers miss the connection, given its other end. */
    public boolean isMissed(Transfer other) {
        return (isFeeder ? other.time - time : time - other.time) < connection.minTime();
    }

    /** Whether the two ends make a plan invalid. */
    public boolean conflictsWith(Transfer other) {
        return connection.penalty() == null && !isPast && !other.isPast && isMissed(other);
    }

    /** What the two ends add to the cost. */
    public int penalty(Transfer other) {
        return isMissed(other) ? requireNonNullElse(connection.penalty(), 0) : 0;
    }
}
