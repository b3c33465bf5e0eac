package org.pointsman.periodic.genetic;

import java.util.List;
import org.pointsman.periodic.model.Network;
import org.pointsman.periodic.model.NetworkParameters;
import org.pointsman.periodic.model.PeriodicTimetable;
import org.pointsman.periodic.simulation.Breakdown;
import org.pointsman.periodic.simulation.DaySimulator;
import org.pointsman.periodic.simulation.DayTotals;

/** Simulates a timetable in the scenarios, on one thread. It skips days without weight, and simulates none twice. */
final class FitnessEvaluator {
    /** The most that a line adds to the fitness by ending early, and by turning round quickly. */
    private static final double EARLY_END_REWARD = 0.25;

    private static final double SHORT_TURNROUND_REWARD = 0.5;

    private final NetworkParameters rules;
    private final DaySimulator simulator;
    long days;
    long trafficRuns;

    FitnessEvaluator(Network network) {
        rules = network.rules();
        simulator = new DaySimulator(network);
    }

    Fitness rate(PeriodicTimetable timetable, StressWeights goal, BreakdownSample sample) {
        List<Double> weights = goal.weights();
        double sum = 0;
        double variance = 0;
        move(timetable, 1, Breakdown.NONE);
        for (int level = 0; level < StressFactor.LEVELS; level++) {
            if (weights.get(level) > 0) {
                // The normal day is the mildest level of the trains per hour too.
                int weight = StressFactor.DEMAND_FACTOR.weight + (level == 0 ? StressFactor.TRAINS_PER_HOUR.weight : 0);
                sum += weight
                        * weights.get(level)
                        * carry(StressFactor.DEMAND_FACTOR.at(level)).score();
            }
        }
        for (int level = 0; level < StressFactor.LEVELS; level++) {
            if (weights.get(level) == 0) {
                continue;
            }
            if (level > 0) {
                move(timetable, StressFactor.TRAINS_PER_HOUR.at(level), Breakdown.NONE);
                sum += StressFactor.TRAINS_PER_HOUR.weight * weights.get(level) * carry(1).score();
            }
            double total = 0;
            double squares = 0;
            for (Breakdown breakdown : sample.levels().get(level)) {
                move(timetable, 1, breakdown);
                double score = carry(1).score();
                total += score;
                squares += score * score;
            }
            double mean = total / sample.size();
            double weight = StressFactor.BREAKDOWN_MIN.weight * weights.get(level);
            sum += weight * mean;
            variance += weight * weight * Math.max(0, squares / sample.size() - mean * mean) / sample.size();
        }
        return new Fitness(
                timetable,
                sum / StressFactor.TOTAL_WEIGHT,
                sum + lineRewards(timetable),
                Math.sqrt(variance) / StressFactor.TOTAL_WEIGHT);
    }

    Assessment.Scenario examine(PeriodicTimetable timetable, StressFactor stress, int level, BreakdownSample sample) {
        List<Breakdown> breakdowns =
                stress == StressFactor.BREAKDOWN_MIN ? sample.levels().get(level) : List.of(Breakdown.NONE);
        double score = 0;
        double punctuality = 0;
        double deadlocks = 0;
        for (Breakdown breakdown : breakdowns) {
            simulator.move(timetable, stress == StressFactor.TRAINS_PER_HOUR ? stress.at(level) : 1, breakdown);
            DayTotals day = simulator.carry(stress == StressFactor.DEMAND_FACTOR ? stress.at(level) : 1);
            score += day.score();
            punctuality += day.punctuality();
            deadlocks += simulator.deadlock() == null ? 0 : 1;
        }
        int count = breakdowns.size();
        return new Assessment.Scenario(stress, stress.at(level), score / count, punctuality / count, deadlocks / count);
    }

    private double lineRewards(PeriodicTimetable timetable) {
        double sum = 0;
        for (List<Integer> times : timetable.arrivals()) {
            double last = times.get(times.size() - 1);
            double turnround = times.get(times.size() / 2) - times.get(times.size() / 2 - 1);
            sum += EARLY_END_REWARD * (1 - last / rules.latestArrival())
                    + SHORT_TURNROUND_REWARD * (1 - turnround / NetworkParameters.HOUR);
        }
        return sum;
    }

    private void move(PeriodicTimetable timetable, int trainsPerHour, Breakdown breakdown) {
        trafficRuns++;
        simulator.move(timetable, trainsPerHour, breakdown);
    }

    private DayTotals carry(double demandFactor) {
        days++;
        return simulator.carry(demandFactor);
    }
}
