package org.pointsman.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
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

    /** {@return when it arrives at its platform; empty if it does not} */
    public OptionalInt arrival() {
        return optional(run.arrival());
    }

    /** {@return when it leaves its platform; empty if it does not} */
    public OptionalInt departure() {
        return optional(run.departure());
    }

    /** {@return the seconds by which it misses its booked arrival; empty if it has none} */
    public OptionalInt arrivalLateness() {
        return optional(run.arrivalLateness());
    }

    /** {@return the seconds by which it misses its booked departure; empty if it has none} */
    public OptionalInt departureLateness() {
        return optional(run.departureLateness());
    }

    private static OptionalInt optional(@Nullable Integer seconds) {
        return seconds == null ? OptionalInt.empty() : OptionalInt.of(seconds);
    }

    /** {@return when its last move is complete, and a destination has also dwelt; empty if it is stranded} */
    public OptionalInt end() {
        return run.stranded() ? OptionalInt.empty() : OptionalInt.of(run.end());
    }
}
