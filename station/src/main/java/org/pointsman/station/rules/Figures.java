package org.pointsman.station.rules;

import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Timetable;

/**
 * What a plan amounts to. Stranded and unserved trains count for nothing.
 *
 * @param cost time in station plus the penalties for changes of platform
 * @param timeInStation weighted
 * @param makespan the latest end, or 0 if no train ends
 */
public record Figures(long cost, long timeInStation, int platformChanges, int makespan) {
    public static Figures of(Scenario scenario, Plan plan) {
        long cost = 0;
        long timeInStation = 0;
        int platformChanges = 0;
        int makespan = 0;
        for (Run run : new PlanIndex(scenario, plan).runs()) {
            if (!run.stranded()) {
                Platform planned = run.train().plannedPlatform();
                cost += cost(scenario.timetable(), run);
                timeInStation += timeInStation(run);
                platformChanges += planned == null || planned.equals(run.platform()) ? 0 : 1;
                makespan = Math.max(makespan, run.end());
            }
        }
        return new Figures(cost, timeInStation, platformChanges, makespan);
    }

    /** One run's share of the cost. */
    public static long cost(Timetable timetable, Run run) {
        return run.stranded() ? 0 : timeInStation(run) + timetable.penalty(run.train(), run.platform());
    }

    private static long timeInStation(Run run) {
        return run.train().weight() * ((long) run.end() - run.train().earliest());
    }
}
