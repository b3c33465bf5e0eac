package org.pointsman.periodic.genetic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointsman.common.limits.Limits;
import org.pointsman.periodic.model.Network;
import org.pointsman.periodic.model.PeriodicTimetable;

/**
 * Runs the genetic algorithm for several goals side by side. It uses three independent samples of breakdowns: one in
 * each run, a larger one to choose among the finalists, and a fresh one for the figures that are reported.
 */
public final class TimetableSearch {
    /** Hears of the best fitness for each goal. Generation 0 is the random one. */
    @FunctionalInterface
    public interface Listener {
        void generationEnded(int generation, Map<StressWeights, Double> bestFitness, long days);
    }

    /** Sample sizes for the final choice and for the report. The standard error falls with their square root. */
    private static final int VALIDATION_BREAKDOWNS = 200;

    private static final int FRESH_BREAKDOWNS = 500;
    /** Once time is up, a small sample and few finalists keep the overrun short, at the price of precision. */
    private static final int BREAKDOWNS_AFTER_TIME_LIMIT = 20;

    private static final int FINALISTS_AFTER_TIME_LIMIT = 3;
    /** By how many standard errors a finalist must lead, if its lead is not to be taken for luck. */
    private static final double MARGIN = 2;

    private record Candidate(GeneticAlgorithm run, PeriodicTimetable timetable) {}

    private final Network network;
    private final SearchSize size;
    private final long seed;
    private final Limits limits;
    private final EvaluatorPool pool;

    public TimetableSearch(Network network, SearchSize size, long seed, Limits limits) {
        this.network = network;
        this.size = size;
        this.seed = seed;
        this.limits = limits;
        pool = new EvaluatorPool(network, size.threads());
    }

    /** If the efficient goal comes before the robust one, its timetable is one that the robust one has to match. */
    public Experiment run(List<StressWeights> goals, Listener listener) {
        SplittableRandom random = new SplittableRandom(seed);
        SplittableRandom validating = random.split();
        SplittableRandom reporting = random.split();
        long breeding = random.nextLong();
        List<GeneticAlgorithm> runs = new ArrayList<>();
        for (StressWeights goal : goals) {
            // A goal's runs are the same whichever other goals are bred beside it.
            SplittableRandom own = new SplittableRandom(breeding);
            for (int run = 0; run < size.runs(); run++) {
                runs.add(new GeneticAlgorithm(network, goal, size, own.split()));
            }
        }
        int completed = 0;
        while (completed <= size.allGenerations() && runGeneration(runs)) {
            Map<StressWeights, Double> best = new LinkedHashMap<>();
            runs.forEach(run -> best.merge(run.goal, run.history.get(run.history.size() - 1), Math::max));
            listener.generationEnded(completed++, best, pool.days());
        }
        long days = pool.days();
        long trafficRuns = pool.trafficRuns();

        BreakdownSample validation = BreakdownSample.of(
                network.rules(), limits.expired() ? BREAKDOWNS_AFTER_TIME_LIMIT : VALIDATION_BREAKDOWNS, validating);
        PeriodicTimetable baseline = PeriodicTimetable.evenGaps(network);
        List<PeriodicTimetable> chosen = new ArrayList<>();
        for (StressWeights goal : goals) {
            int efficient = goals.subList(0, chosen.size()).indexOf(StressWeights.EFFICIENT);
            boolean mustBeatEfficient = goal.equals(StressWeights.ROBUST) && efficient >= 0;
            chosen.add(choose(
                    goal,
                    runs,
                    mustBeatEfficient ? List.of(baseline, chosen.get(efficient)) : List.of(baseline),
                    validation));
        }

        boolean cutShort = limits.expired();
        BreakdownSample fresh = BreakdownSample.of(
                network.rules(), cutShort ? BREAKDOWNS_AFTER_TIME_LIMIT : FRESH_BREAKDOWNS, reporting);
        List<Experiment.Result> results = new ArrayList<>();
        for (StressWeights goal : goals) {
            results.add(new Experiment.Result(
                    goal,
                    assess(goal.name(), chosen.get(results.size()), goals, fresh),
                    runs.stream()
                            .filter(run -> run.goal.equals(goal))
                            .map(run -> List.copyOf(run.history))
                            .toList()));
        }
        return new Experiment(
                assess("baseline", baseline, goals, fresh),
                results,
                Math.max(0, completed - 1),
                cutShort,
                fresh.size(),
                days,
                trafficRuns);
    }

    /** Returns whether the generation was completed. What was rated of an interrupted one still counts. */
    private boolean runGeneration(List<GeneticAlgorithm> runs) {
        List<Candidate> candidates = runs.stream()
                .flatMap(run -> run.newcomers().stream().map(timetable -> new Candidate(run, timetable)))
                .toList();
        List<Fitness> ratings = pool.evaluate(
                candidates, limits, (evaluator, candidate) -> candidate.run.rate(candidate.timetable, evaluator));
        int each = candidates.size() / runs.size();
        for (int from = 0; from < ratings.size(); from += each) {
            runs.get(from / each).select(ratings.subList(from, Math.min(from + each, ratings.size())));
        }
        return ratings.size() == candidates.size();
    }

    /**
     * The fittest finalist that scores significantly more than every reference timetable and is significantly fitter
     * than the first of them, which is the baseline. If there is none, the reference with the best score.
     */
    private PeriodicTimetable choose(
            StressWeights goal,
            List<GeneticAlgorithm> runs,
            List<PeriodicTimetable> references,
            BreakdownSample sample) {
        List<Fitness> allFinalists = runs.stream()
                .filter(run -> run.goal.equals(goal))
                .flatMap(GeneticAlgorithm::finalists)
                .toList();
        List<PeriodicTimetable> alwaysValidated = Stream.of(Fitness.FITTEST_FIRST, Fitness.BEST_SCORE_FIRST)
                .flatMap(order -> allFinalists.stream()
                        .sorted(order)
                        .map(Fitness::timetable)
                        .distinct()
                        .limit(FINALISTS_AFTER_TIME_LIMIT))
                .distinct()
                .toList();
        List<PeriodicTimetable> others = allFinalists.stream()
                .map(Fitness::timetable)
                .distinct()
                .filter(timetable -> !alwaysValidated.contains(timetable))
                .toList();
        List<Fitness> referenceFitness = rate(references, goal, sample, Limits.none());
        List<Fitness> finalists = new ArrayList<>(rate(alwaysValidated, goal, sample, Limits.none()));
        finalists.addAll(rate(others, goal, sample, limits));
        return finalists.stream()
                .filter(finalist -> isFitter(finalist, referenceFitness.get(0)))
                .filter(finalist -> referenceFitness.stream().allMatch(reference -> scoresMore(finalist, reference)))
                .min(Fitness.FITTEST_FIRST)
                .orElseGet(() -> Collections.min(referenceFitness, Fitness.BEST_SCORE_FIRST))
                .timetable();
    }

    private static boolean scoresMore(Fitness finalist, Fitness reference) {
        return finalist.score() >= reference.score() + margin(finalist, reference);
    }

    private static boolean isFitter(Fitness finalist, Fitness reference) {
        return finalist.fitness() >= reference.fitness() + StressFactor.TOTAL_WEIGHT * margin(finalist, reference);
    }

    private static double margin(Fitness one, Fitness other) {
        return MARGIN * Math.hypot(one.error(), other.error());
    }

    private List<Fitness> rate(
            List<PeriodicTimetable> timetables, StressWeights goal, BreakdownSample sample, Limits within) {
        return pool.evaluate(timetables, within, (evaluator, timetable) -> evaluator.rate(timetable, goal, sample));
    }

    private Assessment assess(
            String name, PeriodicTimetable timetable, List<StressWeights> searchedGoals, BreakdownSample fresh) {
        List<Integer> numbers = IntStream.range(0, StressFactor.values().length * StressFactor.LEVELS)
                .boxed()
                .toList();
        List<Assessment.Scenario> scenarios = pool.evaluate(
                numbers,
                Limits.none(),
                (evaluator, number) -> evaluator.examine(
                        timetable,
                        StressFactor.values()[number / StressFactor.LEVELS],
                        number % StressFactor.LEVELS,
                        fresh));
        List<StressWeights> goals = Stream.concat(
                        Stream.of(StressWeights.EFFICIENT, StressWeights.ROBUST), searchedGoals.stream())
                .distinct()
                .toList();
        Map<StressWeights, Fitness> ratings = new LinkedHashMap<>();
        for (Fitness rating :
                pool.evaluate(goals, Limits.none(), (evaluator, goal) -> evaluator.rate(timetable, goal, fresh))) {
            ratings.put(goals.get(ratings.size()), rating);
        }
        return new Assessment(name, timetable, scenarios, Collections.unmodifiableMap(ratings));
    }
}
