package org.pointsman.station.model;

import java.util.List;
import java.util.stream.IntStream;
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
        if (platform == null || train.type() == TrainType.ORIGIN) {
            return null;
        }
        for (int index = 0; index <= move; index++) {
            if (platform.flags().contains(moves.get(index).itinerary().to())) {
                return index == move ? platform : null;
            }
        }
        return null;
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
        boolean reached = train.type() == TrainType.ORIGIN
                || IntStream.range(0, made.size()).anyMatch(move -> stopAfter(move) != null);
        return made.size() == moves.size() ? this : new Run(train, reached ? platform : null, made, true);
    }

    /** Whether its last move starts before a time. */
    public boolean isOverBy(int time) {
        return !stranded && moves.get(moves.size() - 1).start() < time;
    }
}
