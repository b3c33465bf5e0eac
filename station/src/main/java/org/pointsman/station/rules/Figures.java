package org.pointsman.station.rules;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.pointsman.common.text.Wording;
import org.pointsman.station.model.Connection;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;

/**
 * What a plan amounts to. Stranded and unserved trains count for nothing. Lateness is in seconds, summed over trains.
 *
 * @param cost time in station, plus the penalties for changes of platform, late arrivals, broken connections and
 *     cancellations
 * @param timeInStation weighted
 * @param makespan the latest end, or 0 if no train ends
 * @param trainsLate those that miss their booked arrival or departure
 * @param lateness for each train the greater of its arrival and its departure lateness
 * @param cancelled by the plan
 */
public record Figures(
        long cost,
        long timeInStation,
        int platformChanges,
        int makespan,
        int trainsLate,
        long lateness,
        long arrivalLateness,
        long departureLateness,
        List<Connection> brokenConnections,
        int cancelled) {
    public static Figures of(Scenario scenario, Plan plan) {
        PlanIndex index = new PlanIndex(scenario, plan);
        long cost = 0;
        long timeInStation = 0;
        int platformChanges = 0;
        int makespan = 0;
        int trainsLate = 0;
        long lateness = 0;
        long arrivalLateness = 0;
        long departureLateness = 0;
        for (Run run : index.runs()) {
            if (!run.stranded()) {
                int in = requireNonNullElse(run.arrivalLateness(), 0);
                int out = requireNonNullElse(run.departureLateness(), 0);
                cost += cost(scenario.timetable(), run);
                timeInStation += timeInStation(run);
                platformChanges += Timetable.isPlatformChange(run.train(), run.platform()) ? 1 : 0;
                makespan = Math.max(makespan, run.end());
                trainsLate += in > 0 || out > 0 ? 1 : 0;
                lateness += Math.max(in, out);
                arrivalLateness += in;
                departureLateness += out;
            }
        }
        List<Connection> broken = LinkRules.broken(index);
        for (Connection connection : broken) {
            cost += requireNonNullElse(connection.penalty(), 0);
        }
        for (Train train : index.cancelled()) {
            cost += requireNonNullElse(scenario.timetable().cancelCost(train), 0L);
        }
        return new Figures(
                cost,
                timeInStation,
                platformChanges,
                makespan,
                trainsLate,
                lateness,
                arrivalLateness,
                departureLateness,
                List.copyOf(broken),
                index.cancelled().size());
    }

    /** One run's share of the cost, without connections. */
    public static long cost(Timetable timetable, Run run) {
        long late = (long) timetable.lateArrivalRate(run.train()) * requireNonNullElse(run.arrivalLateness(), 0);
        return run.stranded() ? 0 : timeInStation(run) + timetable.penalty(run.train(), run.platform()) + late;
    }

    private static long timeInStation(Run run) {
        return run.train().weight() * ((long) run.end() - run.train().earliest());
    }

    /** What people judge a plan by, such as {@code 3 trains late by 12.5 min in all, 1 platform change, 0 cancelled}. */
    public String punctuality() {
        return punctuality(0);
    }

    /** The same, counting also so many trains that a disruption has cancelled. */
    public String punctuality(int alsoCancelled) {
        return Wording.count(trainsLate, "train") + " late"
                + (trainsLate == 0
                        ? ""
                        : " by " + (lateness < 60 ? lateness + " s" : Wording.decimal(lateness / 60.0, 1) + " min")
                                + " in all")
                + ", "
                + Wording.count(platformChanges, "platform change") + ", " + (cancelled + alsoCancelled) + " cancelled"
                + (brokenConnections.isEmpty()
                        ? ""
                        : ", " + Wording.count(brokenConnections.size(), "connection") + " broken");
    }
}
