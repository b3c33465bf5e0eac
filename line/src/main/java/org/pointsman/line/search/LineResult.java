package org.pointsman.line.search;

import java.util.Optional;
import org.pointsman.line.model.Schedule;

/**
 * How far a search has come.
 *
 * @param cost of the schedule, or {@link SharedIncumbent#NONE}
 * @param lowerBound no schedule costs less; {@link SharedIncumbent#NONE} if there is none at all
 */
public record LineResult(Optional<Schedule> schedule, long cost, long lowerBound) {
    /** {@code OPTIMAL} and {@code INFEASIBLE} are proven. The other two only say whether a schedule was found. */
    public enum Status {
        OPTIMAL,
        FEASIBLE,
        INFEASIBLE,
        UNKNOWN
    }

    public Status status() {
        if (schedule.isPresent()) {
            return lowerBound >= cost ? Status.OPTIMAL : Status.FEASIBLE;
        }
        return lowerBound >= cost ? Status.INFEASIBLE : Status.UNKNOWN;
    }
}
