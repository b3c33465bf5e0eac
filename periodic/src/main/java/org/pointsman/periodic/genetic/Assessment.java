package org.pointsman.periodic.genetic;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pointsman.periodic.model.PeriodicTimetable;

/** A timetable's results in all twelve scenarios and for each goal, on breakdowns that were not used to choose it. */
public record Assessment(
        String name, PeriodicTimetable timetable, List<Scenario> scenarios, Map<StressWeights, Fitness> ratings) {
    /** Means over the scenario's days. {@code deadlocks} is the share of them that end in one. */
    public record Scenario(StressFactor stress, int level, double score, double punctuality, double deadlocks) {}

    public Fitness by(StressWeights goal) {
        return Objects.requireNonNull(ratings.get(goal));
    }
}
