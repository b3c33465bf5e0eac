package org.pointsman.dispatcher.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointsman.common.input.Source;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.dispatcher.BruteForce;
import org.pointsman.dispatcher.Replays;
import org.pointsman.dispatcher.guidance.HeuristicFileSearch;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.grammar.text.PddlReader;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.planner.driver.TaskPlanner;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Solution;
import org.pointsman.station.testing.Halt;
import org.pointsman.station.testing.RandomScenarios;

class PlanTest {
    private static final String STOP = "'type': 'stop', 'entry': 'W+', 'exit': 'E-', 'minDwell': 5";

    private static Solution plan(Scenario scenario) {
        return new Dispatcher(scenario).plan(Replays.DOMAIN, SearchAids.ALL, Limits.none());
    }

    @Test
    void aSecondTrainFollowsToTheOtherPlatform() {
        Scenario scenario = Halt.scenario(
                "'id': 'A', 'entryTime': 0, 'departure': 100, " + STOP,
                "'id': 'B', 'entryTime': 0, 'platforms': [1], " + STOP);
        Solution solution = plan(scenario);
        assertThat(solution.plan())
                .isEqualTo(Halt.plan(scenario, "A 2 app@0 in2@10 out2@100", "B 1 app@12 in1@22 out1@47"));
        assertThat(List.of(solution.cost(), solution.ideal(), solution.lowerBound()))
                .containsExactly(167L, 155L, 167L);
        assertThat(solution.optimal()).isTrue();
    }

    @Test
    void aTrainWithoutARouteIsLeftOut() {
        Solution solution = plan(Halt.scenario(
                "'id': 'A', 'entryTime': 0, " + STOP,
                "'id': 'B', 'type': 'origin', 'exit': 'W-', 'departure': 0, 'platforms': [2]"));
        assertThat(solution.plan().unserved())
                .singleElement()
                .extracting(Plan.Unserved::reason)
                .isEqualTo("no route from platform 2 to W-: no itineraries lead that way");
        assertThat(solution.cost()).isEqualTo(45);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 40, 150})
    void trainsThatShutOneAnotherOutAreNamed(int others) {
        List<String> trains = new ArrayList<>();
        IntStream.range(0, others)
                .forEach(at -> trains.add("'id': 'F" + at + "', 'entryTime': " + 20 * at + ", " + STOP));
        String stays = "'type': 'destination', 'entry': 'W+', 'platforms': [1], 'stays': true";
        trains.add("'id': 'A', 'entryTime': 700, " + stays);
        trains.add("'id': 'B', 'entryTime': 5000, " + stays);
        assertThatThrownBy(() -> plan(Halt.scenario(trains.toArray(String[]::new))))
                .isInstanceOf(NoPlanException.class)
                .hasMessageContaining("trains A, B shut one another out");
    }

    @Test
    void aLongTimetableStepsBackToATrainThatStaysInTheWrongPlace() {
        List<String> trains = new ArrayList<>();
        trains.add("'id': 'A', 'type': 'destination', 'entry': 'W+', 'entryTime': 0, 'stays': true");
        IntStream.range(1, 150)
                .forEach(at -> trains.add("'id': 'F" + at + "', 'entryTime': " + 100 * at + ", " + STOP));
        trains.add("'id': 'Z', 'entryTime': 20000, 'platforms': [1], " + STOP);
        assertThat(plan(Halt.scenario(trains.toArray(String[]::new)))
                        .plan()
                        .runs()
                        .get(0)
                        .platform()
                        .id())
                .isEqualTo("2");
    }

    @Test
    void longWaitsRelaxTheMaximumTimes() {
        List<String> trains = new ArrayList<>();
        IntStream.range(0, 12)
                .forEach(at -> trains.add(
                        "'id': 'F" + at + "', 'entryTime': 0, 'platforms': [1], " + STOP.replace("5", "500")));
        // Each train holds the platform for 20 + 500 + 2 seconds.
        assertThat(plan(Halt.scenario(trains.toArray(String[]::new))).makespan())
                .isEqualTo(540 + 11 * 522);
    }

    @Property(tries = 8, seed = "1")
    void everyAidCanBeSwitchedOff(@ForAll boolean deltaQueue, @ForAll boolean heuristic, @ForAll boolean maxTimes) {
        Scenario scenario = RandomScenarios.of(7, 3);
        Solution solution = new Dispatcher(scenario)
                .plan(Replays.DOMAIN, new SearchAids(deltaQueue, heuristic, maxTimes), Limits.none());
        assertThat(solution.cost()).isEqualTo(BruteForce.best(scenario, Objective.COST));
    }

    @Property(tries = 25, seed = "2")
    void theEncodedFilesGiveTheSamePlan(@ForAll @LongRange(max = 1_000_000) long seed) {
        Dispatcher dispatcher = new Dispatcher(RandomScenarios.of(seed, 6));
        TaskFiles files = dispatcher.encode(Replays.DOMAIN, Limits.none());
        LiftedTask task =
                PddlReader.task(new Source("d", files.domain()), new Source("p", files.problem()), Halt.NO_WARNINGS);
        TaskPlanner.Options options =
                HeuristicFileSearch.options(new Source("h", files.heuristic()), 1, SearchAids.ALL);
        TaskPlanner.Result result =
                TaskPlanner.plan(task, options, Limits.none(), new SearchStatistics(), Halt.NO_WARNINGS);
        Solution solution = dispatcher.plan(Replays.DOMAIN, SearchAids.ALL, Limits.none());
        assertThat(result.replay().metric()).isEqualTo((double) solution.cost());
        assertThat(moves(result.plan())).containsExactlyInAnyOrderElementsOf(moves(dispatcher.toPddl(solution.plan())));
    }

    /** A station plan does not say when a yard train was placed, nor who gave way in a cycle. */
    private static List<PddlPlan.Step> moves(PddlPlan plan) {
        return plan.steps().stream()
                .filter(step -> !step.operator().text().matches("(comesFromYard|givesWay).*"))
                .toList();
    }
}
