package org.pointsman.dispatcher.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.dispatcher.api.EngineChoice;
import org.pointsman.dispatcher.api.RepairOptions;
import org.pointsman.dispatcher.optimise.Strategy;
import org.pointsman.station.files.StationReader;
import org.pointsman.station.files.TimetableReader;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Station;
import org.pointsman.station.rules.RuleChecker;
import org.pointsman.station.testing.Halt;
import org.pointsman.station.testing.RandomScenarios;

class StressedDaysTest {
    private static final DelayModel ROUGH =
            new DelayModel(new DelayModel.Risk(0.5, 60), new DelayModel.Risk(0.5, 30), 1);
    private static final String TRANSIT = "'type': 'transit', 'entry': 'W+', 'exit': 'E-', ";
    private static final Scenario TWO =
            Halt.scenario("'id': 'A', " + TRANSIT + "'entryTime': 0", "'id': 'B', " + TRANSIT + "'entryTime': 40");
    private static final Plan PLAN = Halt.plan(TWO, "A - app@0 in1@10 out1@30", "B - app@40 in1@50 out1@70");

    static Plan planOf(Scenario scenario) {
        Limits limits = Limits.none();
        return new Dispatcher(scenario)
                .optimise(Strategy.EXACT, Objective.COST, 0, limits, first -> limits.cancel())
                .plan();
    }

    @Test
    void aLateTrainPassesOnWhatTheGapDoesNotAbsorb() {
        StressedDays days = new StressedDays(TWO, PLAN, 60);
        List<PrimaryDelay> delays = List.of(new PrimaryDelay(100, 0), PrimaryDelay.NONE);
        FixedOrderSimulation day = days.keep(delays);

        // A leaves q1 at 130 and keeps it for the overlap, so B starts in1 at 132 instead of 50.
        assertThat(days.lateness(day)).isEqualTo(new DayDelays(0, 100, 82));
        assertThat(day.source(1)).isZero();
        assertThat(TWO.station().segments().get(day.via(1)).id()).isEqualTo("q1");
        days.check(delays, day);
        assertThat(days.lateness(days.keep(List.of(new PrimaryDelay(18, 0), PrimaryDelay.NONE))))
                .isEqualTo(new DayDelays(100, 18, 0));
    }

    @Test
    void aTrainWaitsOutABlockUnlessItNeverEnds() {
        List<PrimaryDelay> delays = List.of(PrimaryDelay.NONE, new PrimaryDelay(30, 0));
        FixedOrderSimulation day =
                new StressedDays(Halt.blocked(TWO, Times.BEGINNING, "y", 90, 200), PLAN, 0).keep(delays);

        assertThat(day.end(1)).isEqualTo(210);
        assertThat(new StressedDays(Halt.blocked(TWO, Times.BEGINNING, "y", 90, Times.NEVER), PLAN, 0)
                        .keep(delays)
                        .isStuck())
                .isTrue();
    }

    @Test
    void trainsThatSwapPlacesAtOneInstantStillDo() {
        Station station = StationReader.read(
                Halt.json(
                        """
                {'segments': [{'id': 'a'}, {'id': 'b'}],
                 'flags': [{'id': 'w'}, {'id': 'e'}, {'id': 'ab'}, {'id': 'ba'}, {'id': 'W'}, {'id': 'E'}],
                 'portals': [{'id': 'w', 'kind': 'entry', 'flag': 'w'}, {'id': 'e', 'kind': 'entry', 'flag': 'e'},
                             {'id': 'W', 'kind': 'exit', 'flag': 'W'}, {'id': 'E', 'kind': 'exit', 'flag': 'E'}],
                 'platforms': [],
                 'itineraries': [{'id': 'a1', 'from': 'w', 'to': 'ab', 'segments': ['a'], 'runTime': 10},
                                 {'id': 'a2', 'from': 'ab', 'to': 'E', 'segments': ['b'], 'runTime': 10},
                                 {'id': 'b1', 'from': 'e', 'to': 'ba', 'segments': ['b'], 'runTime': 10},
                                 {'id': 'b2', 'from': 'ba', 'to': 'W', 'segments': ['a'], 'runTime': 10}]}
                """),
                Warnings.ignored());
        Scenario scenario = new Scenario(
                station,
                TimetableReader.read(
                        Halt.timetable(
                                "'id': 'A', 'type': 'transit', 'entry': 'w', 'exit': 'E', 'entryTime': 0",
                                "'id': 'B', 'type': 'transit', 'entry': 'e', 'exit': 'W', 'entryTime': 0"),
                        station,
                        Halt.NO_WARNINGS));
        StressedDays days = new StressedDays(scenario, Halt.plan(scenario, "A - a1@0 a2@10", "B - b1@0 b2@10"), 0);
        for (List<PrimaryDelay> delays : List.of(
                List.of(new PrimaryDelay(7, 0), PrimaryDelay.NONE),
                List.of(PrimaryDelay.NONE, new PrimaryDelay(7, 0)))) {
            FixedOrderSimulation day = days.keep(delays);
            days.check(delays, day);
            assertThat(days.lateness(day)).isEqualTo(new DayDelays(0, 7, 7));
        }
    }

    @Property(tries = 60, seed = "1")
    void everyDayKeepsTheRulesAndWaitsForNothing(@ForAll @LongRange(max = 1_000_000) long seed) {
        Scenario scenario = RandomScenarios.of(seed, 10);
        checkDays(scenario, planOf(scenario));
    }

    @Property(tries = 120, seed = "2")
    void soDoesEveryDayOfARepairedPlan(@ForAll @LongRange(max = 1_000_000) long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario before = RandomScenarios.of(seed, 8);
        Plan plan = planOf(before);
        int now = plan.runs().get(random.nextInt(8)).start() + 1;
        int from = now + random.nextInt(100);
        String segment = before.station()
                .segments()
                .get(random.nextInt(before.station().segments().size()))
                .id();
        Scenario after = Halt.blocked(before, now, segment, from, seed % 3 == 0 ? Times.NEVER : from + 60);
        RepairOptions options = new RepairOptions(RepairOptions.Method.ANCHOR, EngineChoice.MOVES, 30);
        try {
            plan = new Dispatcher(after)
                    .repair(before, plan, options, Limits.none())
                    .solution()
                    .plan();
        } catch (NoPlanException shutOut) {
            Assume.that(false);
        }
        checkDays(after, plan);
    }

    private static void checkDays(Scenario scenario, Plan plan) {
        StressedDays days = new StressedDays(scenario, plan, 0);
        assertThat(days.keep(Collections.nCopies(plan.runs().size(), PrimaryDelay.NONE))
                        .runs())
                .isEqualTo(plan.runs());
        for (int number = 0; number < 5; number++) {
            List<PrimaryDelay> delays = days.draw(ROUGH, number);
            FixedOrderSimulation day = days.keep(delays);
            if (!day.isStuck()) {
                days.check(delays, day);
                checkMoves(days.scenario(delays), plan, day.runs(), number == 0);
                if (number == 0) {
                    days.repair(delays, day, Limits.none()).ifPresent(repaired -> assertThat(repaired.primary())
                            .isLessThanOrEqualTo(days.lateness(day).primary()));
                }
            }
        }
    }

    /** The past stays, nothing is early, and no late move could start a second sooner. */
    private static void checkMoves(Scenario delayed, Plan plan, List<Run> runs, boolean thorough) {
        for (int number = 0; number < runs.size(); number++) {
            Run run = runs.get(number);
            for (int index = 0; index < run.moves().size(); index++) {
                Move move = run.moves().get(index);
                int planned = plan.runs().get(number).moves().get(index).start();
                assertThat(move.start())
                        .isBetween(planned, planned < delayed.restrictions().now() ? planned : Times.NEVER);
                if (thorough && move.start() > planned) {
                    List<Move> moves = new ArrayList<>(run.moves());
                    moves.set(index, new Move(move.itinerary(), move.start() - 1));
                    List<Run> sooner = new ArrayList<>(runs);
                    sooner.set(number, new Run(run.train(), run.platform(), moves, run.stranded()));
                    assertThat(RuleChecker.check(delayed, new Plan(sooner, plan.unserved())))
                            .isNotEmpty();
                }
            }
        }
    }
}
