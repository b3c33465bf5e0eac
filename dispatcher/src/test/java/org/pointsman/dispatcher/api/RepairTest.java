package org.pointsman.dispatcher.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.dispatcher.Mishaps;
import org.pointsman.dispatcher.Replays;
import org.pointsman.dispatcher.guidance.HeuristicFileSearch;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.grammar.text.PddlReader;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.planner.driver.TaskPlanner;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.planner.validation.Validator;
import org.pointsman.planner.validation.Verdict;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.files.DisruptionReader;
import org.pointsman.station.files.PlanFile;
import org.pointsman.station.files.PlanReader;
import org.pointsman.station.files.PlanWriter;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;
import org.pointsman.station.testing.Halt;
import org.pointsman.station.testing.RandomScenarios;

class RepairTest {
    private static final String STOP = "'type': 'stop', 'entry': 'W+', 'exit': 'E-', 'minDwell': 5";
    private static final RepairOptions REPLAN = new RepairOptions(RepairOptions.Method.REPLAN, EngineChoice.MOVES, 0);

    private final Scenario halt =
            Halt.scenario("'id': 'A', 'entryTime': 0, " + STOP, "'id': 'B', 'entryTime': 100, " + STOP);
    private final Plan plan = Halt.plan(halt, "A 1 app@0 in1@10 out1@35", "B 1 app@100 in1@110 out1@135");

    private static DisruptedScenario after(DisruptedScenario situation, String disruption) {
        return situation.then(
                DisruptionReader.read(
                        Halt.json(disruption), situation.scenario().station(), Halt.NO_WARNINGS),
                Halt.NO_WARNINGS);
    }

    private RepairResult repair(String disruption, RepairOptions options) {
        return new Dispatcher(after(new DisruptedScenario(halt), disruption).scenario())
                .repair(halt, plan, options, Limits.none());
    }

    private static RepairOptions anchoring(EngineChoice engine, int penalty) {
        return new RepairOptions(RepairOptions.Method.ANCHOR, engine, penalty);
    }

    private static List<String> told(RepairResult repair) {
        return repair.changes().stream()
                .map(change ->
                        change.train().id() + " " + change.kind() + " " + change.addedDelay() + ": " + change.cause())
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void onlyTheTrainThatIsHitChanges(EngineChoice engine) {
        RepairResult repair = repair("{'blocked': [{'platform': 1, 'from': 60}]}", anchoring(engine, 30));
        assertThat(repair.solution().plan())
                .isEqualTo(Halt.plan(halt, "A 1 app@0 in1@10 out1@35", "B 2 app@100 in2@110 out2@140"));
        assertThat(told(repair)).containsExactly("B REROUTED 5: platform 1 is blocked");
        assertThat(repair.distance()).isEqualTo(4);
    }

    @Test
    void thePddlEngineLeavesAnUntouchedPlanEvenIfItIsPoor() {
        Plan slow = Halt.plan(halt, "A 2 app@5 in2@20 out2@90", "B 2 app@100 in2@110 out2@340");
        RepairResult repair = new Dispatcher(after(new DisruptedScenario(halt), "{'blocked': [{'segment': 'w'}]}")
                        .scenario())
                .repair(halt, slow, anchoring(EngineChoice.PDDL, 30), Limits.none());
        assertThat(repair.solution().plan()).isEqualTo(slow);
        assertThat(repair.changes()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void theChangePenaltyDecidesWhoGivesWay(EngineChoice engine) {
        // Left alone, B keeps the exit from 135 to 145 and A leaves at 145; if B yields, A leaves at 136 and B at 146.
        String held = "{'now': 20, 'held': [{'train': 'A', 'until': 136}], 'trains': [{'id': 'A', 'weight': 9}]}";
        Plan apart = Halt.plan(halt, "A 2 app@0 in2@10 out2@40", "B 1 app@100 in1@110 out1@135");
        Scenario scenario = after(new DisruptedScenario(halt), held).scenario();
        assertThat(told(new Dispatcher(scenario).repair(halt, apart, anchoring(engine, 71), Limits.none())))
                .containsExactly("A RETIMED 105: its timetable changed");
        assertThat(told(new Dispatcher(scenario).repair(halt, apart, anchoring(engine, 69), Limits.none())))
                .containsExactly("A RETIMED 96: its timetable changed", "B RETIMED 11: makes way for A");
    }

    @Test
    void aTrainCaughtInsideIsStrandedAndKeepsItsTrack() {
        RepairResult repair = repair("{'now': 20, 'blocked': [{'segment': 'e'}]}", RepairOptions.DEFAULT);
        assertThat(repair.solution().plan().runs())
                .isEqualTo(Halt.plan(halt, "A 1 app@0 in1@10 stranded").runs());
        assertThat(told(repair))
                .containsExactly(
                        "A STRANDED null: segment e is blocked",
                        "B UNSERVED null: no route from W+ to E- by way of a platform: segment e is blocked");
        assertThat(repair.solution().cost()).isZero();
    }

    @Test
    void whenOnlyOneTrainCanSlipPastTheLaterOneIsGivenUp() {
        RepairResult repair = repair(
                "{'blocked': [{'segment': 'a', 'from': 112}], 'trains': [{'id': 'A', 'entryTime': 99}]}",
                RepairOptions.DEFAULT);
        assertThat(repair.solution().plan().unserved())
                .extracting(entry -> entry.train().id())
                .containsExactly("B");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{'now': 5, 'cancel': ['A']}|cannot be cancelled",
                "{'now': 5, 'trains': [{'id': 'A', 'entryTime': 3}]}|its entryTime cannot change",
                "{'now': 50, 'trains': [{'id': 'A', 'minDwell': 60}]}|contradicts moves made before now",
                "{'cancel': ['C']}|unknown train",
                "{'held': [{'train': 'C', 'until': 5}]}|unknown train",
                "{'trains': [{'id': 'a', 'entryTime': 3}]}|Did you mean",
                "{'blocked': [{'segment': 'zz'}]}|unknown segment",
                "{'blocked': [{'from': 3}]}|one segment or one platform",
                "{'blocked': [{'segment': 'a', 'from': 9, 'until': 3}]}|not after it begins",
                "{'bloked': []}|blocked"
            })
    void badDisruptionsAreRefused(String disruption, String message) {
        assertThatThrownBy(() -> repair(disruption, RepairOptions.DEFAULT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @EnumSource
    void aYardTrainThatIsAlreadyPlacedKeepsItsPlatformWhenItIsPutBack(EngineChoice engine) {
        Scenario yard = Halt.scenario(
                "'id': 'Y', 'type': 'origin', 'exit': 'E-', 'departure': 50, 'fromYard': true, 'minDwell': 30, 'plannedPlatform': 1");
        Scenario later = after(new DisruptedScenario(yard), "{'now': 30, 'trains': [{'id': 'Y', 'departure': 90}]}")
                .scenario();
        RepairResult repair =
                new Dispatcher(later).repair(yard, Halt.plan(yard, "Y 2 out2@50"), anchoring(engine, 0), Limits.none());
        assertThat(repair.solution().plan()).isEqualTo(Halt.plan(later, "Y 2 out2@90"));
    }

    @Test
    void aDispatcherThatFollowsAnotherGivesWhatANewOneDoes() {
        Dispatcher first = new Dispatcher(halt);
        first.repair(halt, plan, RepairOptions.DEFAULT, Limits.none());
        Scenario later = after(
                        new DisruptedScenario(halt),
                        "{'blocked': [{'platform': 1, 'from': 60}], 'trains': [{'id': 'B', 'minDwell': 50}]}")
                .scenario();

        assertThat(first.next(later)
                        .repair(halt, plan, RepairOptions.DEFAULT, Limits.none())
                        .solution())
                .isEqualTo(new Dispatcher(later)
                        .repair(halt, plan, RepairOptions.DEFAULT, Limits.none())
                        .solution());
    }

    @Test
    void aPlanOfAnotherTimetableIsRefused() {
        assertThatThrownBy(() -> new Dispatcher(halt)
                        .repair(halt, Halt.plan(halt, "A 1 app@0 in1@10 out1@35"), REPLAN, Limits.none()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("does not fit");
    }

    /** Two disruptions in a row, through the plan file, on every engine. */
    @Property(tries = 300, seed = "1")
    void repairsWheneverReplanningCanAndKeepsThePast(
            @ForAll @LongRange(max = 1_000_000) long seed, @ForAll EngineChoice engine) {
        Random random = new Random(seed);
        Scenario undisturbed = seed % 2 == 0 ? RandomScenarios.of(seed, 6) : Mishaps.solvable(seed, 6);
        DisruptedScenario situation = new DisruptedScenario(undisturbed);
        Plan old = new Dispatcher(undisturbed)
                .plan(Replays.DOMAIN, SearchAids.ALL, Limits.none())
                .plan();
        int now = undisturbed.trains().stream().mapToInt(Train::earliest).min().orElseThrow();
        for (int round = 0; round < 2; round++) {
            now += random.nextInt(25);
            Scenario before = situation.scenario();
            String mishap = Mishaps.mishap(before, old, now, round, random);
            situation = Mishaps.reconciledOrNull(situation, old, mishap);
            Assume.that(situation != null);
            RepairResult repair = repairOrNull(before, old, situation.scenario(), anchoring(engine, 5));
            assertThat(repair == null)
                    .as(mishap)
                    .isEqualTo(repairOrNull(before, old, situation.scenario(), REPLAN) == null);
            Assume.that(repair != null || round > 0);
            if (repair != null) {
                Set<String> reported =
                        situation.scenario().restrictions().reports().keySet();
                assertThat(past(repair.solution().plan(), now, reported)).isEqualTo(past(old, now, reported));
                String text = PlanWriter.json(situation, repair.solution(), json -> {});
                PlanFile file = PlanReader.read(new Source("plan", text), undisturbed, Halt.NO_WARNINGS);
                assertThat(file.situation().scenario()).isEqualTo(situation.scenario());
                situation = file.situation();
                old = file.plan();
            }
        }
    }

    @Property(tries = 150, seed = "2")
    void theEmittedTaskAcceptsTheRepairAndCanBePlanned(@ForAll @LongRange(max = 1_000_000) long seed) {
        Random random = new Random(seed);
        Scenario before = seed % 2 == 0 ? RandomScenarios.of(seed, 5) : Mishaps.solvable(seed, 5);
        Plan old = new Dispatcher(before)
                .plan(Replays.DOMAIN, SearchAids.ALL, Limits.none())
                .plan();
        int now = random.nextInt(30);
        DisruptedScenario situation = Mishaps.reconciledOrNull(
                new DisruptedScenario(before), old, Mishaps.mishap(before, old, now, 0, random));
        Assume.that(situation != null);
        Scenario scenario = situation.scenario();
        Assume.that(repairOrNull(before, old, scenario, REPLAN) != null);
        Dispatcher dispatcher = new Dispatcher(scenario);
        RepairResult repair = dispatcher.repair(before, old, RepairOptions.DEFAULT, Limits.none());
        TaskFiles files = dispatcher.encode(repair, Limits.none());
        LiftedTask task =
                PddlReader.task(new Source("d", files.domain()), new Source("p", files.problem()), Halt.NO_WARNINGS);
        assertThat(Validator.validate(task, dispatcher.toPddl(repair), 1, Limits.none(), Warnings.ignored()))
                .isInstanceOf(Verdict.Valid.class);
        TaskPlanner.Options options =
                HeuristicFileSearch.options(new Source("h", files.heuristic()), 1, SearchAids.ALL);
        assertThat(TaskPlanner.plan(
                                task,
                                options,
                                Limits.none().withMemory(1 << 29),
                                new SearchStatistics(),
                                Warnings.ignored())
                        .replay()
                        .metric())
                .isNotNull();
    }

    private static RepairResult repairOrNull(Scenario before, Plan old, Scenario after, RepairOptions options) {
        try {
            return new Dispatcher(after).repair(before, old, options, Limits.none());
        } catch (NoPlanException none) {

            return null;
        }
    }

    private static Set<String> past(Plan plan, int now, Set<String> reported) {
        return plan.runs().stream()
                .filter(run -> !reported.contains(run.train().id()))
                .flatMap(run -> run.moves().stream()
                        .filter(move -> move.start() < now)
                        .map(move -> run.train().id() + move.itinerary().id() + "@" + move.start()))
                .collect(Collectors.toSet());
    }
}
