package org.pointsman.dispatcher.moves;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.BruteForce;
import org.pointsman.dispatcher.Mishaps;
import org.pointsman.dispatcher.Replays;
import org.pointsman.dispatcher.Tangles;
import org.pointsman.dispatcher.engine.CancellingEngine;
import org.pointsman.dispatcher.engine.Engine;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.schedule.RollingWindow;
import org.pointsman.dispatcher.schedule.SolutionBuilder;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.planner.validation.Verdict;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Solution;
import org.pointsman.station.rules.RuleChecker;
import org.pointsman.station.testing.Halt;
import org.pointsman.station.testing.RandomOperations;
import org.pointsman.station.testing.RandomScenarios;

class MoveEngineTest {
    private static void agreesWithBruteForce(Scenario scenario, Objective objective) {
        Admission admission = new Admission(new CompiledStation(scenario));
        if (!admission.unserved().isEmpty()) {
            assertThat(BruteForce.best(scenario, objective)).isEqualTo(BruteForce.NO_PLAN);
            return;
        }
        // From this width on, the search uses all its reductions.
        SearchOutcome outcome = new CancellingEngine(new MoveEngine(16, true, new SearchStatistics()))
                .prepare(admission.whole(objective), Limits.none())
                .best(Limits.none());
        assertThat(outcome.proven()).isTrue();
        assertThat(outcome.found() ? outcome.value() : BruteForce.NO_PLAN)
                .isEqualTo(BruteForce.best(scenario, objective));
        if (outcome.found()) {
            Solution solution =
                    new SolutionBuilder(admission, objective).solution(outcome.plan(), outcome.lowerBound());
            assertThat(solution.value()).isEqualTo(outcome.value());
            assertThat(new Replays(scenario).of(solution.plan()))
                    .isInstanceOfSatisfying(Verdict.Valid.class, valid -> assertThat(valid.metric())
                            .isEqualTo((double) solution.cost()));
        }
    }

    /** In both, a train has left before its booked time, so it will cost less than nothing. */
    @Test
    void findsTheOptimumUnderATightBoundWhenATrainRunsEarly() {
        assertThat(bestBelow(Mishaps.admission(2842, 5), 97)).isEqualTo(96);
        assertThat(bestBelow(Mishaps.admission(3028, 6), 100)).isEqualTo(99);
    }

    @Test
    void endsWhenAFeederAndItsOnwardTrainMoveAtOneInstant() {
        assertThat(bestBelow(Mishaps.admission(1_000_464, 7), Engine.Search.NO_BOUND))
                .isEqualTo(117);
    }

    private static long bestBelow(Admission admission, long bound) {
        return new CancellingEngine(new MoveEngine(new SearchStatistics()))
                .prepare(admission.whole(Objective.COST), Limits.none())
                .run(1000, bound, Limits.none())
                .value();
    }

    @Property(tries = 400, seed = "1")
    void equalsBruteForceOnRandomStations(
            @ForAll @LongRange(max = 1_000_000) long seed,
            @ForAll @IntRange(min = 2, max = 4) int trains,
            @ForAll Objective objective) {
        agreesWithBruteForce(RandomScenarios.of(seed, trains), objective);
    }

    @Property(tries = 1500, seed = "6")
    void equalsBruteForceOnRealOperations(
            @ForAll @LongRange(max = 1_000_000) long seed,
            @ForAll @IntRange(min = 3, max = 4) int trains,
            @ForAll Objective objective) {
        Scenario scenario = RandomOperations.of(seed, trains);
        if (seed % 5 == 0) {
            Restrictions old = scenario.restrictions();
            Restrictions.Outage outage = new Restrictions.Outage(
                    "track", List.of(scenario.station().segments().get(3 + (int) (seed % 3))), 12, 20);
            scenario = new Scenario(
                    scenario.station(),
                    scenario.timetable(),
                    new Restrictions(old.now(), List.of(outage), Map.of(), old.buffer(), old.reports()));
        }
        agreesWithBruteForce(scenario, objective);
    }

    @Property(tries = 600, seed = "2")
    void equalsBruteForceOnTangles(@ForAll @LongRange(max = 1_000_000) long seed, @ForAll Objective objective) {
        agreesWithBruteForce(Tangles.of(seed, 3), objective);
    }

    @Property(tries = 400, seed = "4")
    void equalsBruteForceWithABuffer(
            @ForAll @LongRange(max = 1_000_000) long seed,
            @ForAll @IntRange(min = 1, max = 25) int buffer,
            @ForAll Objective objective) {
        Scenario scenario = seed % 2 == 0 ? RandomScenarios.of(seed, 4) : Tangles.of(seed, 3);
        if (seed % 3 == 0) {
            int from = scenario.trains().get(0).earliest() + 5;
            scenario = Halt.blocked(
                    scenario,
                    Times.BEGINNING,
                    scenario.station().segments().get(2).id(),
                    from,
                    from + 9);
        }
        agreesWithBruteForce(scenario.withBuffer(buffer), objective);
    }

    /** The solution builder puts each plan to the checker, buffer included. */
    @Property(tries = 12, seed = "5")
    void keepsTheBufferAmongFixedTrains(
            @ForAll @LongRange(max = 1_000_000) long seed, @ForAll @IntRange(min = 1, max = 40) int buffer) {
        Scenario scenario = RandomScenarios.of(seed, 120).withBuffer(buffer);
        Admission admission = new Admission(new CompiledStation(scenario));
        SearchOutcome outcome = RollingWindow.plan(
                new MoveEngine(1, false, new SearchStatistics()), admission, Objective.COST, Limits.none());
        Solution solution = new SolutionBuilder(admission, Objective.COST).solution(outcome.plan(), 0);
        assertThat(solution.ideal())
                .isEqualTo(new Admission(new CompiledStation(scenario.withBuffer(0)))
                        .ideal()
                        .cost());
        assertThat(RuleChecker.check(scenario.withBuffer(buffer + 1), solution.plan()))
                .isNotEmpty();
    }

    @Property(tries = 400, seed = "3")
    void equalsBruteForceAroundAnOutage(@ForAll @LongRange(max = 1_000_000) long seed, @ForAll Objective objective) {
        Random random = new Random(seed);
        Scenario scenario = seed % 2 == 0 ? RandomScenarios.of(seed, 3) : Tangles.of(seed, 3);
        List<Segment> segments = scenario.station().segments();
        int from = scenario.trains().get(0).earliest() + random.nextInt(12);
        int until = random.nextInt(4) == 0 ? Times.NEVER : from + 1 + random.nextInt(15);
        String segment = segments.get(random.nextInt(segments.size())).id();
        agreesWithBruteForce(Halt.blocked(scenario, Times.BEGINNING, segment, from, until), objective);
    }
}
