package org.pointsman.station.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one train does.
 *
 * @param platform null for a transit, and for a stranded train that has not reached one
 * @param stranded it has no way on after these moves, and keeps the segments it stands on
 */
public record Run(Train train, @Nullable Platform platform, List<Move> moves, boolean stranded) {
    public Run {
        moves = List.copyOf(moves);
    }

    /** When its first move starts. */
    public int start() {
        return moves.get(0).start();
    }

    /** Its platform if this move is its first arrival there, else null. */
    public @Nullable Platform stopAfter(int move) {
        return move == stopMove() ? platform : null;
    }

    /** The move that first brings it to its platform; -1 for an origin, a transit and a train that does not get there. */
    public int stopMove() {
        if (platform != null && train.entry() != null) {
            for (int move = 0; move < moves.size(); move++) {
                if (platform.flags().contains(moves.get(move).itinerary().to())) {
                    return move;
                }
            }
        }
        return -1;
    }

    /** When it arrives at its platform, if it does. */
    public @Nullable Integer arrival() {
        int stop = stopMove();
        return stop < 0
                ? null
                : moves.get(stop).start()
                        + moves.get(stop).itinerary().timing(train.category()).runTime();
    }

    /** When it leaves its platform, if it does. */
    public @Nullable Integer departure() {
        int next = stopMove() + 1;
        return next < moves.size() && (next > 0 || train.type() == TrainType.ORIGIN)
                ? moves.get(next).start()
                : null;
    }

    /** The seconds by which it misses its booked arrival; null if it has none, or does not arrive. */
    public @Nullable Integer arrivalLateness() {
        return lateness(arrival(), train.arrival());
    }

    /** The seconds by which it misses its booked departure; null if it has none, or does not leave. */
    public @Nullable Integer departureLateness() {
        return lateness(departure(), train.departure());
    }

    private static @Nullable Integer lateness(@Nullable Integer time, @Nullable Integer booked) {
        return time == null || booked == null ? null : Math.max(0, time - booked);
    }

    /** When its last move is complete, and a destination has also dwelt. */
    public int end() {
        Move last = moves.get(moves.size() - 1);
        int dwell = train.type() == TrainType.DESTINATION ? train.minDwell() : 0;
        return last.start() + last.itinerary().timing(train.category()).runTime() + dwell;
    }

    /** The moves that start before a time, of which there must be one; stranded unless they are all. */
    public Run before(int time) {
        List<Move> made = moves.stream().filter(move -> move.start() < time).toList();
        boolean reached = train.type() == TrainType.ORIGIN || (stopMove() >= 0 && stopMove() < made.size());
        return made.size() == moves.size() ? this : new Run(train, reached ? platform : null, made, true);
    }

    /** Whether its last move starts before a time. */
    public boolean isOverBy(int time) {
        return !stranded && moves.get(moves.size() - 1).start() < time;
    }
}
