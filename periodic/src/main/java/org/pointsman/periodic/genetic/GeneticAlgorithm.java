package org.pointsman.periodic.genetic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.pointsman.periodic.model.Network;
import org.pointsman.periodic.model.PeriodicTimetable;

/** One run of the genetic algorithm. All its candidates face the same breakdowns. */
final class GeneticAlgorithm {
    private static final int SURVIVING_ONE_IN = 10;
    private static final int FINALISTS = 5;
    private static final int MOST_REMEMBERED = 3000;

    final StressWeights goal;
    /** The best fitness after each generation. */
    final List<Double> history = new ArrayList<>();

    private final Network network;
    private final SearchSize effort;
    private final GeneticOperators breeder;
    private final BreakdownSample draw;
    private final Map<PeriodicTimetable, Fitness> rated = new ConcurrentHashMap<>();
    private List<Fitness> survivors = List.of();
    /** The lines' rewards can make a timetable fitter that scores less. These lead the baseline most in both measures. */
    private List<Fitness> allRounders = List.of();

    private Comparator<Fitness> greatestLeadFirst = Fitness.FITTEST_FIRST;

    GeneticAlgorithm(Network network, StressWeights goal, SearchSize effort, SplittableRandom random) {
        this.network = network;
        this.goal = goal;
        this.effort = effort;
        draw = BreakdownSample.of(network.rules(), effort.breakdowns(), random);
        breeder = new GeneticOperators(network, random);
    }

    /** The timetables that fill the population up: at first the baseline and random ones, and later children. */
    List<PeriodicTimetable> newcomers() {
        List<PeriodicTimetable> newcomers = new ArrayList<>();
        if (survivors.isEmpty()) {
            newcomers.add(PeriodicTimetable.evenGaps(network));
        }
        int wanted = effort.population() - survivors.size();
        while (newcomers.size() < wanted) {
            newcomers.addAll(offspring());
        }
        return newcomers.subList(0, wanted);
    }

    private List<PeriodicTimetable> offspring() {
        if (survivors.isEmpty()) {
            return List.of(breeder.any());
        }
        return history.size() <= effort.generations()
                ? breeder.children(survivors)
                : List.of(breeder.nudged(survivors), breeder.nudged(allRounders));
    }

    /** A population soon fills with copies, and on the same breakdowns a copy rates the same. Any thread may ask. */
    Fitness rate(PeriodicTimetable timetable, FitnessEvaluator judge) {
        return rated.computeIfAbsent(timetable, unknown -> judge.rate(unknown, goal, draw));
    }

    void select(List<Fitness> newcomers) {
        if (history.isEmpty()) {
            Fitness baseline = newcomers.get(0);
            greatestLeadFirst = Comparator.comparingDouble(rating -> -rating.leadOver(baseline));
        }
        if (rated.size() > MOST_REMEMBERED) {
            rated.clear();
        }
        survivors = Stream.concat(survivors.stream(), newcomers.stream())
                .sorted(Fitness.FITTEST_FIRST)
                .limit(Math.max(2, effort.population() / SURVIVING_ONE_IN))
                .toList();
        allRounders = Stream.concat(allRounders.stream(), newcomers.stream())
                .sorted(greatestLeadFirst)
                .distinct()
                .limit(FINALISTS)
                .toList();
        history.add(survivors.get(0).fitness());
    }

    Stream<Fitness> finalists() {
        return Stream.concat(survivors.stream().distinct().limit(FINALISTS), allRounders.stream());
    }
}
