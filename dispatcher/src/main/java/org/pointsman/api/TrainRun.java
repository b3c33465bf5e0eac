package org.pointsman.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Run;

/** What one train does in a plan. It is immutable. */
public final class TrainRun {
    private final Run run;

    TrainRun(Run run) {
        this.run = run;
    }

    /** {@return the id of the train} */
    public String id() {
        return run.train().id();
    }

    /** {@return the id of its platform; empty for a transit, and for a train that is stranded before its platform} */
    public Optional<String> platform() {
        return Optional.ofNullable(run.platform()).map(Platform::id);
    }

    /** {@return its moves, in order} */
    public List<Move> moves() {
        return run.moves().stream()
                .map(move -> new Move(move.itinerary().id(), move.start()))
                .toList();
    }

    /** {@return when its last move is complete, and a destination has also dwelt; empty if it is stranded} */
    public OptionalInt end() {
        return run.stranded() ? OptionalInt.empty() : OptionalInt.of(run.end());
    }
}
