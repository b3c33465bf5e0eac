package org.pointsman.dispatcher.pddl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.dispatcher.BruteForce;
import org.pointsman.dispatcher.Replays;
import org.pointsman.dispatcher.Tangles;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.dispatcher.engine.CancellingEngine;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.planner.validation.Verdict;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Solution;
import org.pointsman.station.model.Train;
import org.pointsman.station.rules.Figures;
import org.pointsman.station.rules.RuleChecker;
import org.pointsman.station.rules.Violation;
import org.pointsman.station.testing.RandomOperations;
import org.pointsman.station.testing.RandomScenarios;

/** The in-station domain and the rule checker state the same rules. */
class AgreementTest {
    private static final int DAMAGES = 25;

    @Property(tries = 120, seed = "1")
    void onRandomStations(@ForAll @LongRange(max = 1_000_000) long seed) {
        agree(RandomScenarios.of(seed, 5), new Random(seed));
    }

    @Property(tries = 120, seed = "2")
    void onTangles(@ForAll @LongRange(max = 1_000_000) long seed) {
        Scenario scenario = Tangles.of(seed, 3);
        if (BruteForce.best(scenario, Objective.COST) == BruteForce.NO_PLAN) {
            assertThatThrownBy(() -> new Dispatcher(scenario).plan(Replays.DOMAIN, SearchAids.ALL, Limits.none()))
                    .isInstanceOf(NoPlanException.class);
        } else {
            agree(scenario, new Random(seed));
        }
    }

    @Property(tries = 300, seed = "3")
    void onRealOperations(@ForAll @LongRange(max = 1_000_000) long seed) {
        Scenario scenario = RandomOperations.of(seed, 5);
        Assume.that(new CancellingEngine(new MoveEngine(new SearchStatistics()))
                .prepare(new Admission(new CompiledStation(scenario)).whole(Objective.COST), Limits.none())
                .lastResort(Limits.none())
                .found());
        agree(scenario, new Random(seed));
    }

    private static void agree(Scenario scenario, Random random) {
        Solution solution = new Dispatcher(scenario).plan(Replays.DOMAIN, SearchAids.ALL, Limits.none());
        Replays replays = new Replays(scenario);
        assertThat(replays.of(solution.plan())).isInstanceOf(Verdict.Valid.class);
        Plan plan = solution.plan();
        for (int round = 0; round < DAMAGES; round++) {
            Plan damaged = damaged(plan, scenario, random);
            List<Violation> violations = RuleChecker.check(scenario, damaged);
            Verdict verdict = replays.of(damaged);
            assertThat(verdict instanceof Verdict.Valid)
                    .as("%s against %s", verdict, violations)
                    .isEqualTo(violations.isEmpty());
            if (verdict instanceof Verdict.Valid valid) {
                assertThat(valid.metric())
                        .isEqualTo((double) Figures.of(scenario, damaged).cost());
                plan = damaged;
            }
        }
    }

    private static Plan damaged(Plan plan, Scenario scenario, Random random) {
        List<Run> runs = new ArrayList<>(plan.runs());
        if (runs.isEmpty()) {
            return plan;
        } else if (random.nextInt(12) == 0) {
            List<List<Train>> groups = scenario.timetable().stockGroups();
            List<Train> group = groups.get(random.nextInt(groups.size()));
            List<Train> gone = random.nextBoolean() ? group : group.subList(0, 1);
            runs.removeIf(each -> gone.contains(each.train()));
            return new Plan(
                    runs,
                    List.of(),
                    Stream.concat(plan.cancelled().stream(), gone.stream())
                            .distinct()
                            .toList());
        }
        int which = random.nextInt(runs.size());
        Run run = runs.get(which);
        List<Move> moves = new ArrayList<>(run.moves());
        int at = random.nextInt(moves.size());
        Platform platform = run.platform();
        List<Itinerary> itineraries = scenario.station().itineraries();
        int shift = random.nextInt(9) - 3;
        switch (random.nextInt(8)) {
            case 0 ->
                moves.set(
                        at,
                        new Move(
                                itineraries.get(random.nextInt(itineraries.size())),
                                moves.get(at).start()));
            case 1 -> moves.subList(at, moves.size() > 1 ? at + 1 : at).clear();
            case 2 ->
                platform = platform == null
                        ? null
                        : scenario.station()
                                .platforms()
                                .get(random.nextInt(
                                        scenario.station().platforms().size()));
            case 3 ->
                moves.set(at, new Move(moves.get(at).itinerary(), moves.get(at).start() + shift));
            default ->
                moves.subList(at, moves.size()).replaceAll(move -> new Move(move.itinerary(), move.start() + shift));
        }
        runs.set(which, new Run(run.train(), platform, moves, false));
        return new Plan(runs, List.of(), plan.cancelled());
    }
}
