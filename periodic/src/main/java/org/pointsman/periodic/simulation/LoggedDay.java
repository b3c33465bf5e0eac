package org.pointsman.periodic.simulation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A day with all that happened in it. A train is referred to by its index in {@code trains}. */
public record LoggedDay(
        DayTotals totals, List<Train> trains, List<Movement> log, Breakdown breakdown, @Nullable Deadlock deadlock) {
    /** The line is an index. */
    public record Train(String name, int line) {}
}
