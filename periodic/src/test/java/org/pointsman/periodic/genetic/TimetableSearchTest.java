package org.pointsman.periodic.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.periodic.model.Network;
import org.pointsman.periodic.model.NetworkReader;
import org.pointsman.periodic.model.PeriodicTimetable;
import org.pointsman.periodic.model.PeriodicTimetableReader;

class TimetableSearchTest {
    private static final Network DALES =
            NetworkReader.read(Source.read(Path.of("../instances/three-dales/network.json")), warning -> {});
    private static final List<StressWeights> BOTH = List.of(StressWeights.EFFICIENT, StressWeights.ROBUST);

    private static Experiment search(int threads) {
        return new TimetableSearch(DALES, new SearchSize(20, 4, 8, 1, 2, threads), 3, Limits.none())
                .run(BOTH, (generation, best, days) -> {});
    }

    @Test
    void beatsTheBaselineAlikeOnAnyNumberOfThreads() {
        Experiment experiment = search(1);
        assertThat(search(3)).isEqualTo(experiment);
        for (Experiment.Result result : experiment.results()) {
            Fitness baseline = experiment.baseline().by(result.goal());
            assertThat(result.best().by(result.goal()).score()).isGreaterThan(baseline.score());
            assertThat(result.best().by(result.goal()).fitness()).isGreaterThan(baseline.fitness());
            assertThat(result.history().get(0)).hasSize(13).isSorted();
        }
    }

    @Test
    void keepsItsBestWhenCancelled() {
        Limits limits = Limits.none();
        Experiment experiment = new TimetableSearch(DALES, new SearchSize(20, 0, 1000, 1, 1, 2), 3, limits)
                .run(List.of(StressWeights.EFFICIENT), (generation, best, days) -> {
                    if (generation == 6) {
                        limits.cancel();
                    }
                });
        assertThat(experiment.cutShort()).isTrue();
        assertThat(experiment.generations()).isEqualTo(6);
        assertThat(experiment
                        .results()
                        .get(0)
                        .best()
                        .by(StressWeights.EFFICIENT)
                        .score())
                .isGreaterThan(experiment.baseline().by(StressWeights.EFFICIENT).score());
    }

    @Test
    void aRatingIsTheWeightedSumOfTheTwelveScenariosAndTheLinesRewards() {
        FitnessEvaluator evaluator = new FitnessEvaluator(DALES);
        BreakdownSample sample = BreakdownSample.of(DALES.rules(), 1, new SplittableRandom(1));
        PeriodicTimetable timetable = PeriodicTimetable.evenGaps(DALES);
        StressWeights goal = StressWeights.weighted(List.of(4.0, 3.0, 2.0, 1.0));
        double sum = 0;
        for (int level = 0; level < StressFactor.LEVELS; level++) {
            for (StressFactor stress : StressFactor.values()) {
                sum += (stress == StressFactor.BREAKDOWN_MIN ? 2 : 1)
                        * (4 - level)
                        / 10.0
                        * evaluator.examine(timetable, stress, level, sample).score();
            }
        }
        Fitness rating = evaluator.rate(timetable, goal, sample);
        assertThat(rating.score()).isCloseTo(sum / 4, within(1e-9));
        double rewards = timetable.arrivals().stream()
                .mapToDouble(times -> 0.25 * (1 - Collections.max(times) / 240.0) + 0.5 * (1 - 17 / 60.0))
                .sum();
        assertThat(rating.fitness()).isCloseTo(sum + rewards, within(1e-9));
        assertThat(List.of(evaluator.days, evaluator.trafficRuns)).containsExactly(11L, 8L);
    }

    @Test
    void everyChildIsATimetable() {
        GeneticOperators operators = new GeneticOperators(DALES, new SplittableRandom(1));
        List<Fitness> parents = Stream.generate(() -> new Fitness(operators.randomTimetable(), 0, 0, 0))
                .limit(3)
                .toList();
        for (int trial = 0; trial < 300; trial++) {
            for (PeriodicTimetable child :
                    List.of(operators.children(parents).get(trial % 2), operators.locallyShifted(parents))) {
                assertThat(PeriodicTimetableReader.read(
                                new Source("child", child.arrivals().toString()), DALES, warning -> {}))
                        .isEqualTo(child);
            }
        }
    }
}
