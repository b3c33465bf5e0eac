package org.pointsman.station.rules;

import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Train;

/**
 * A train's hold on a segment over {@code [from, until)}, which is never empty.
 *
 * @param from {@link Times#BEGINNING} for a train that stands there from the start
 * @param until {@link Times#NEVER} for a train that never leaves
 * @param move the index of the move that takes it, or {@link #PLATFORM}
 */
public record Reservation(Train train, Segment segment, int from, int until, int move) {
    /** In place of a move: an origin holds its platform before its first one. */
    public static final int PLATFORM = -1;
}
