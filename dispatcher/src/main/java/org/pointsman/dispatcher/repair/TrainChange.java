package org.pointsman.dispatcher.repair;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Train;

/**
 * How a repair has changed one train.
 *
 * @param before null if it had no run
 * @param after null if it has none now
 * @param cause for people
 */
public record TrainChange(Train train, Kind kind, @Nullable Run before, @Nullable Run after, String cause) {
    /** What became of the train. */
    public enum Kind {
        ADDED,
        CANCELLED,
        UNSERVED,
        STRANDED,
        REROUTED,
        RETIMED
    }

    /** How much later it ends, if it ends in both plans. */
    public @Nullable Integer addedDelay() {
        return before == null || after == null || before.stranded() || after.stranded()
                ? null
                : after.end() - before.end();
    }

    /** How many moves only one of the two runs has (Formica, 2022, Definition 6.1.1). */
    public int distance() {
        List<Move> old = before == null ? List.of() : before.moves();
        List<Move> now = after == null ? List.of() : after.moves();
        return old.size()
                + now.size()
                - 2 * (int) old.stream().filter(now::contains).count();
    }
}
