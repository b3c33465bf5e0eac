package org.pointsman.feeds.board;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.station.model.Platform;

/**
 * One train on a board. Texts that the row lacks are empty.
 *
 * @param fault makes a diagnostic that points at the row
 */
record BoardRow(
        String train,
        String line,
        @Nullable Double length,
        @Nullable Call arrival,
        @Nullable Call departure,
        BiFunction<String, String, Diagnostic> fault) {

    /**
     * An arrival or a departure.
     *
     * @param platform the whole platform, if the station has it
     * @param inSector whether the board names only a part of the platform
     * @param stop the previous stop of an arrival, or the next stop of a departure
     * @param coupledTo the train that it runs together with
     */
    record Call(int time, @Nullable Platform platform, boolean inSector, String stop, String coupledTo) {}

    @Nullable
    Call call(boolean arriving) {
        return arriving ? arrival : departure;
    }
}
