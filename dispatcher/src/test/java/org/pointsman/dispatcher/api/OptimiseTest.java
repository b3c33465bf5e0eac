package org.pointsman.dispatcher.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.dispatcher.BruteForce;
import org.pointsman.dispatcher.Replays;
import org.pointsman.dispatcher.Tangles;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.dispatcher.optimise.Strategy;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Solution;
import org.pointsman.station.testing.Halt;
import org.pointsman.station.testing.RandomOperations;
import org.pointsman.station.testing.RandomScenarios;

class OptimiseTest {
    private static Solution optimise(Scenario scenario, Strategy strategy, Objective objective) {
        List<Solution> reports = new ArrayList<>();
        Solution best = new Dispatcher(scenario).optimise(strategy, objective, 0, Limits.none(), reports::add);
        assertThat(reports).last().isEqualTo(best);
        assertThat(reports)
                .isSortedAccordingTo(Comparator.comparingLong(Solution::value).reversed());
        assertThat(reports).isSortedAccordingTo(Comparator.comparingLong(Solution::lowerBound));
        return best;
    }

    @Property(tries = 200, seed = "1")
    void everyCompleteStrategyReachesTheBruteForceOptimum(
            @ForAll @LongRange(max = 1_000_000) long seed,
            @ForAll @IntRange(min = 2, max = 4) int trains,
            @ForAll Objective objective) {
        Scenario scenario = seed % 2 == 0 ? RandomScenarios.of(seed, trains) : Tangles.of(seed, 3);
        long optimum = BruteForce.best(scenario, objective);
        Assume.that(optimum != BruteForce.NO_PLAN);
        assertThat(optimise(scenario, Strategy.EXACT, objective).optimal()).isTrue();
        for (Strategy strategy : Strategy.values()) {
            Solution solution = optimise(scenario, strategy, objective);
            assertThat(optimum).as("%s", strategy).isBetween(solution.lowerBound(), solution.value());
            if (strategy != Strategy.GRADIENT && strategy != Strategy.COMBINED) {
                assertThat(solution.value()).as("%s", strategy).isEqualTo(optimum);
                assertThat(solution.optimal()).isTrue();
            }
        }
    }

    @Property(tries = 300, seed = "2")
    void realOperationsAreSolvedAsByBruteForceOnBothEngines(@ForAll @LongRange(max = 1_000_000) long seed) {
        Scenario scenario = RandomOperations.of(seed, 4);
        long optimum = BruteForce.best(scenario, Objective.COST);
        if (optimum == BruteForce.NO_PLAN) {
            assertThatThrownBy(() -> optimise(scenario, Strategy.EXACT, Objective.COST))
                    .isInstanceOf(NoPlanException.class);
            return;
        }
        Solution exact = optimise(scenario, Strategy.EXACT, Objective.COST);
        assertThat(List.of(exact.cost(), exact.lowerBound())).containsOnly(optimum);
        Solution planned = new Dispatcher(scenario).plan(Replays.DOMAIN, SearchAids.ALL, Limits.none());
        assertThat(optimum).isBetween(planned.lowerBound(), planned.cost());
        if (scenario.trains().stream().allMatch(train -> scenario.timetable().cancelCost(train) == null)) {
            assertThat(optimise(scenario, Strategy.GOALS, Objective.COST).cost())
                    .isEqualTo(optimum);
        } else {
            for (Strategy strategy : List.of(Strategy.GOALS, Strategy.COMBINED)) {
                Solution found = optimise(scenario, strategy, Objective.COST);
                assertThat(optimum).isBetween(found.lowerBound(), found.cost());
            }
        }
    }

    @Test
    void aCancelKeepsTheBestPlanSoFar() {
        Limits limits = Limits.none();
        Scenario scenario = RandomScenarios.of(3, 120);
        Solution solution =
                new Dispatcher(scenario).optimise(Strategy.EXACT, Objective.COST, 0, limits, first -> limits.cancel());
        assertThat(solution.plan().runs()).hasSize(120);
        assertThat(solution.optimal()).isFalse();
        assertThat(solution.lowerBound()).isBetween(solution.ideal(), solution.cost() - 1);
    }

    @Test
    void aLongTimetableIsProvenGroupByGroup() {
        List<String> trains = new ArrayList<>();
        for (int train = 0; train < 200; train++) {
            trains.add("'id': " + train + ", 'type': 'transit', 'entry': 'W+', 'exit': 'E-', 'entryTime': "
                    + train / 2 * 200);
        }
        Solution solution = optimise(Halt.scenario(trains.toArray(String[]::new)), Strategy.EXACT, Objective.COST);
        // The second of each pair enters 12 s late and takes the slower platform.
        assertThat(solution.cost()).isEqualTo(100 * (40 + 57));
        assertThat(solution.optimal()).isTrue();
    }

    @Test
    void theMakespanBringsBackWhatTheGivenPlanHadCancelled() {
        Scenario scenario = Halt.scenario(
                "'id': 'A', 'type': 'stop', 'entry': 'W+', 'exit': 'E-', 'entryTime': 0, 'minDwell': 20, 'cancelPenalty': 10");
        Plan cheapest = new Dispatcher(scenario)
                .plan(EngineChoice.MOVES, SearchAids.ALL, Limits.none())
                .plan();

        Solution shortest = new Dispatcher(scenario)
                .optimise(scenario, cheapest, Strategy.EXACT, Objective.MAKESPAN, 1, Limits.none(), better -> {});

        assertThat(cheapest.cancelled()).hasSize(1);
        assertThat(shortest.plan().cancelled()).isEmpty();
        assertThat(shortest.value()).isEqualTo(60);
    }
}
