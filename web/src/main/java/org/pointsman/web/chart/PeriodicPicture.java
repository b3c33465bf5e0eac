package org.pointsman.web.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.text.Wording;
import org.pointsman.periodic.genetic.Assessment;
import org.pointsman.periodic.genetic.Experiment;
import org.pointsman.periodic.genetic.StressFactor;
import org.pointsman.periodic.genetic.StressWeights;
import org.pointsman.periodic.model.Network;
import org.pointsman.periodic.simulation.Breakdown;
import org.pointsman.periodic.simulation.DaySimulator;
import org.pointsman.periodic.simulation.Deadlock;
import org.pointsman.periodic.simulation.LoggedDay;
import org.pointsman.periodic.simulation.Movement;

/**
 * What the page about periodic timetables shows. A single day has no curves and no histories.
 *
 * @param chosen the timetable that the page opens with
 * @param cutShortAfter the number of generations after which a limit ended the search; null if none did
 */
public record PeriodicPicture(
        Network network,
        String chosen,
        List<Shown> days,
        List<Curve> curves,
        List<History> histories,
        @Nullable Integer cutShortAfter) {
    /** Each train has its movements in one row: minute, code of the kind, stop and due minute of each. */
    public record Shown(
            String timetable,
            String scenario,
            double score,
            double punctuality,
            List<LoggedDay.Train> trains,
            List<List<Integer>> movements,
            Breakdown breakdown,
            @Nullable Deadlock deadlock) {}

    /** A timetable, as each line's arrival minutes, and its results in the twelve scenarios. */
    public record Curve(String name, List<List<Integer>> arrivals, List<Assessment.Scenario> scenarios) {}

    /** Each run's best fitness by generation, and the baseline's on fresh breakdowns. */
    public record History(String name, List<List<Double>> runs, double baseline) {}

    public static PeriodicPicture of(Network network, int trainsPerHour, LoggedDay day) {
        return new PeriodicPicture(
                network, "given", List.of(shown("given", trainsPerHour, day)), List.of(), List.of(), null);
    }

    /** Shows each timetable at every frequency, and with one long breakdown. */
    public static PeriodicPicture of(Network network, Experiment experiment, StressWeights goal, long seed) {
        DaySimulator simulator = new DaySimulator(network);
        Breakdown breakdown = Breakdown.draw(
                network.rules(), StressFactor.BREAKDOWN_MIN.at(StressFactor.LEVELS - 1), new SplittableRandom(seed));
        List<Shown> days = new ArrayList<>();
        for (Assessment one : experiment.assessments()) {
            for (int level = 0; level < StressFactor.LEVELS; level++) {
                int trainsPerHour = StressFactor.TRAINS_PER_HOUR.at(level);
                days.add(shown(
                        one.name(), trainsPerHour, simulator.log(one.timetable(), trainsPerHour, 1, Breakdown.NONE)));
            }
            days.add(shown(one.name(), 1, simulator.log(one.timetable(), 1, 1, breakdown)));
        }
        return new PeriodicPicture(
                network,
                goal.name(),
                days,
                experiment.assessments().stream()
                        .map(one -> new Curve(one.name(), one.timetable().arrivals(), one.scenarios()))
                        .toList(),
                experiment.results().stream()
                        .map(result -> new History(
                                result.goal().name(),
                                result.history(),
                                experiment.baseline().by(result.goal()).fitness()))
                        .toList(),
                experiment.cutShort() ? experiment.generations() : null);
    }

    private static Shown shown(String name, int trainsPerHour, LoggedDay day) {
        List<List<Integer>> movements = new ArrayList<>();
        day.trains().forEach(train -> movements.add(new ArrayList<>()));
        for (Movement move : day.log()) {
            Collections.addAll(movements.get(move.train()), move.minute(), code(move.kind()), move.stop(), move.due());
        }
        int minutes = day.breakdown().minutes();
        String scenario = Wording.count(trainsPerHour, "train") + " an hour"
                + (minutes == 0 ? "" : ", " + minutes + " min breakdown");
        return new Shown(
                name,
                scenario,
                day.totals().score(),
                day.totals().punctuality(),
                day.trains(),
                movements,
                day.breakdown(),
                day.deadlock());
    }

    private static int code(Movement.Kind kind) {
        return switch (kind) {
            case ARRIVE, TURN -> 0;
            case DEPART -> 1;
            case APPROACH -> 2;
            case HALT -> 3;
        };
    }
}
