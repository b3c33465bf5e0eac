package org.pointsman.robustness.genetic;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pointsman.robustness.periodic.PeriodicTimetable;

/** A timetable in all twelve scenarios and by each goal, on breakdowns that played no part in choosing it. */
public record Assessment(
        String name, PeriodicTimetable timetable, List<Scenario> scenarios, Map<Goal, Rating> ratings) {
    /** Means over the scenario's days. {@code deadlocks} is the share of them that end in one. */
    public record Scenario(Stress stress, int level, double score, double punctuality, double deadlocks) {}

    public Rating by(Goal goal) {
        return Objects.requireNonNull(ratings.get(goal));
    }
}
