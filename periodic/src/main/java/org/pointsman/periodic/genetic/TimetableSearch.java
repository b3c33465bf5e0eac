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
 * Breeds timetables for some goals side by side. Three separate draws of breakdowns are used: one in each run, a larger
 * one to choose among the finalists, and a fresh one for the figures that are reported.
 */
public final class TimetableSearch {
    /** Hears of the best fitness for each goal. Generation 0 is the random one. */
    @FunctionalInterface
    public interface Listener {
        void generationEnded(int generation, Map<StressWeights, Double> bestFitness, long days);
    }

    private static final int VALIDATION_BREAKDOWNS = 200;
    private static final int FRESH_BREAKDOWNS = 500;
    private static final int HURRIED_BREAKDOWNS = 20;
    private static final int HURRIED_FINALISTS = 3;
    /** By how many standard errors a finalist must lead, if its lead is not to be taken for luck. */
    private static final double MARGIN = 2;

    private record Candidate(GeneticAlgorithm run, PeriodicTimetable timetable) {}

    private final Network network;
    private final SearchSize effort;
    private final long seed;
    private final Limits limits;
    private final EvaluatorPool jury;

    public TimetableSearch(Network network, SearchSize effort, long seed, Limits limits) {
        this.network = network;
        this.effort = effort;
        this.seed = seed;
        this.limits = limits;
        jury = new EvaluatorPool(network, effort.threads());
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
            for (int run = 0; run < effort.runs(); run++) {
                runs.add(new GeneticAlgorithm(network, goal, effort, own.split()));
            }
        }
        int completed = 0;
        while (completed <= effort.allGenerations() && breed(runs)) {
            Map<StressWeights, Double> best = new LinkedHashMap<>();
            runs.forEach(run -> best.merge(run.goal, run.history.get(run.history.size() - 1), Math::max));
            listener.generationEnded(completed++, best, jury.days());
        }
        long days = jury.days();
        long trafficRuns = jury.trafficRuns();

        BreakdownSample validation = BreakdownSample.of(
                network.rules(), limits.expired() ? HURRIED_BREAKDOWNS : VALIDATION_BREAKDOWNS, validating);
        PeriodicTimetable baseline = PeriodicTimetable.evenGaps(network);
        List<PeriodicTimetable> chosen = new ArrayList<>();
        for (StressWeights goal : goals) {
            int efficient = goals.subList(0, chosen.size()).indexOf(StressWeights.EFFICIENT);
            boolean rivalled = goal.equals(StressWeights.ROBUST) && efficient >= 0;
            chosen.add(choose(
                    goal, runs, rivalled ? List.of(baseline, chosen.get(efficient)) : List.of(baseline), validation));
        }

        boolean cutShort = limits.expired();
        BreakdownSample fresh =
                BreakdownSample.of(network.rules(), cutShort ? HURRIED_BREAKDOWNS : FRESH_BREAKDOWNS, reporting);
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

    /** Returns whether the generation was completed. What was rated of a broken one still counts. */
    private boolean breed(List<GeneticAlgorithm> runs) {
        List<Candidate> candidates = runs.stream()
                .flatMap(run -> run.newcomers().stream().map(timetable -> new Candidate(run, timetable)))
                .toList();
        List<Fitness> ratings =
                jury.hear(candidates, limits, (judge, candidate) -> candidate.run.rate(candidate.timetable, judge));
        int each = candidates.size() / runs.size();
        for (int from = 0; from < ratings.size(); from += each) {
            runs.get(from / each).select(ratings.subList(from, Math.min(from + each, ratings.size())));
        }
        return ratings.size() == candidates.size();
    }

    /**
     * The fittest finalist that clearly scores more than every rival and is clearly fitter than the first, which is the
     * baseline; or else the best-scoring rival.
     */
    private PeriodicTimetable choose(
            StressWeights goal, List<GeneticAlgorithm> runs, List<PeriodicTimetable> rivals, BreakdownSample draw) {
        List<Fitness> bred = runs.stream()
                .filter(run -> run.goal.equals(goal))
                .flatMap(GeneticAlgorithm::finalists)
                .toList();
        List<PeriodicTimetable> sure = Stream.of(Fitness.FITTEST_FIRST, Fitness.BEST_SCORE_FIRST)
                .flatMap(order -> bred.stream()
                        .sorted(order)
                        .map(Fitness::timetable)
                        .distinct()
                        .limit(HURRIED_FINALISTS))
                .distinct()
                .toList();
        List<PeriodicTimetable> others = bred.stream()
                .map(Fitness::timetable)
                .distinct()
                .filter(timetable -> !sure.contains(timetable))
                .toList();
        List<Fitness> bars = rate(rivals, goal, draw, Limits.none());
        List<Fitness> finalists = new ArrayList<>(rate(sure, goal, draw, Limits.none()));
        finalists.addAll(rate(others, goal, draw, limits));
        return finalists.stream()
                .filter(finalist -> isFitter(finalist, bars.get(0)))
                .filter(finalist -> bars.stream().allMatch(bar -> scoresMore(finalist, bar)))
                .min(Fitness.FITTEST_FIRST)
                .orElseGet(() -> Collections.min(bars, Fitness.BEST_SCORE_FIRST))
                .timetable();
    }

    private static boolean scoresMore(Fitness finalist, Fitness rival) {
        return finalist.score() >= rival.score() + margin(finalist, rival);
    }

    private static boolean isFitter(Fitness finalist, Fitness rival) {
        return finalist.fitness() >= rival.fitness() + StressFactor.TOTAL_WEIGHT * margin(finalist, rival);
    }

    private static double margin(Fitness one, Fitness other) {
        return MARGIN * Math.hypot(one.error(), other.error());
    }

    private List<Fitness> rate(
            List<PeriodicTimetable> timetables, StressWeights goal, BreakdownSample draw, Limits within) {
        return jury.hear(timetables, within, (judge, timetable) -> judge.rate(timetable, goal, draw));
    }

    private Assessment assess(
            String name, PeriodicTimetable timetable, List<StressWeights> bredFor, BreakdownSample fresh) {
        List<Integer> numbers = IntStream.range(0, StressFactor.values().length * StressFactor.LEVELS)
                .boxed()
                .toList();
        List<Assessment.Scenario> scenarios = jury.hear(
                numbers,
                Limits.none(),
                (judge, number) -> judge.examine(
                        timetable,
                        StressFactor.values()[number / StressFactor.LEVELS],
                        number % StressFactor.LEVELS,
                        fresh));
        List<StressWeights> goals = Stream.concat(
                        Stream.of(StressWeights.EFFICIENT, StressWeights.ROBUST), bredFor.stream())
                .distinct()
                .toList();
        Map<StressWeights, Fitness> ratings = new LinkedHashMap<>();
        for (Fitness rating : jury.hear(goals, Limits.none(), (judge, goal) -> judge.rate(timetable, goal, fresh))) {
            ratings.put(goals.get(ratings.size()), rating);
        }
        return new Assessment(name, timetable, scenarios, Collections.unmodifiableMap(ratings));
    }
}
