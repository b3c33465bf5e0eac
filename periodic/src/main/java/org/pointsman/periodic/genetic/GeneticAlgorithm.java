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
    /** Truncation selection keeps one timetable in this many. Fewer survivors converge sooner and lose diversity. */
    private static final int SURVIVING_ONE_IN = 10;
    /** How many timetables of each elite are validated on a larger sample. More guard against luck, and take longer. */
    private static final int FINALISTS = 5;
    /** The fitness cache is emptied at this size, which trades repeated simulation for memory. */
    private static final int MAX_CACHED = 3000;

    final StressWeights goal;
    /** The best fitness after each generation. */
    final List<Double> history = new ArrayList<>();

    private final Network network;
    private final SearchSize size;
    private final GeneticOperators operators;
    private final BreakdownSample sample;
    private final Map<PeriodicTimetable, Fitness> rated = new ConcurrentHashMap<>();
    private List<Fitness> survivors = List.of();
    /**
     * The timetables that lead the baseline most in both score and fitness. They are kept apart because the lines'
     * rewards can make a timetable fitter although it scores less.
     */
    private List<Fitness> balancedElite = List.of();

    private Comparator<Fitness> greatestLeadFirst = Fitness.FITTEST_FIRST;

    GeneticAlgorithm(Network network, StressWeights goal, SearchSize size, SplittableRandom random) {
        this.network = network;
        this.goal = goal;
        this.size = size;
        sample = BreakdownSample.of(network.rules(), size.breakdowns(), random);
        operators = new GeneticOperators(network, random);
    }

    /** The timetables that fill the population up: at first the baseline and random ones, and later children. */
    List<PeriodicTimetable> newcomers() {
        List<PeriodicTimetable> newcomers = new ArrayList<>();
        if (survivors.isEmpty()) {
            newcomers.add(PeriodicTimetable.evenGaps(network));
        }
        int wanted = size.population() - survivors.size();
        while (newcomers.size() < wanted) {
            newcomers.addAll(offspring());
        }
        return newcomers.subList(0, wanted);
    }

    private List<PeriodicTimetable> offspring() {
        if (survivors.isEmpty()) {
            return List.of(operators.randomTimetable());
        }
        return history.size() <= size.generations()
                ? operators.children(survivors)
                : List.of(operators.locallyShifted(survivors), operators.locallyShifted(balancedElite));
    }

    /** The cached fitness: a population soon fills with copies, which rate the same. Any thread may call it. */
    Fitness rate(PeriodicTimetable timetable, FitnessEvaluator evaluator) {
        return rated.computeIfAbsent(timetable, unknown -> evaluator.rate(unknown, goal, sample));
    }

    void select(List<Fitness> newcomers) {
        if (history.isEmpty()) {
            Fitness baseline = newcomers.get(0);
            greatestLeadFirst = Comparator.comparingDouble(rating -> -rating.leadOver(baseline));
        }
        if (rated.size() > MAX_CACHED) {
            rated.clear();
        }
        survivors = Stream.concat(survivors.stream(), newcomers.stream())
                .sorted(Fitness.FITTEST_FIRST)
                .limit(Math.max(2, size.population() / SURVIVING_ONE_IN))
                .toList();
        balancedElite = Stream.concat(balancedElite.stream(), newcomers.stream())
                .sorted(greatestLeadFirst)
                .distinct()
                .limit(FINALISTS)
                .toList();
        history.add(survivors.get(0).fitness());
    }

    Stream<Fitness> finalists() {
        return Stream.concat(survivors.stream().distinct().limit(FINALISTS), balancedElite.stream());
    }
}
