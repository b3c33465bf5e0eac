package org.pointsman.dispatcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.dispatcher.api.EngineChoice;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.dispatcher.repair.OldPlan;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.schedule.RollingWindow;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.files.Disruption;
import org.pointsman.station.files.DisruptionReader;
import org.pointsman.station.files.PlanFile;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;
import org.pointsman.station.testing.Halt;
import org.pointsman.station.testing.RandomOperations;
import org.pointsman.station.testing.RandomScenarios;

/** Seeded disruptions of seeded scenarios. */
public final class Mishaps {
    private Mishaps() {}

    /** Real operations that have a plan, without a report. */
    public static Scenario solvable(long seed, int trains) {
        Scenario mixed = RandomOperations.of(seed, trains);
        Scenario scenario = new Scenario(mixed.station(), mixed.timetable()).withBuffer(mixed.buffer());
        try {
            new Dispatcher(scenario).plan(EngineChoice.MOVES, SearchAids.ALL, Limits.none());
            return scenario;
        } catch (NoPlanException none) {
            return solvable(seed + 2, trains);
        }
    }

    /** Null if the reports contradict one another, or put a train where it cannot go. */
    public static DisruptedScenario reconciledOrNull(DisruptedScenario situation, Plan plan, String disruption) {
        Disruption later = DisruptionReader.read(
                Halt.json(disruption), situation.scenario().station(), Halt.NO_WARNINGS);
        try {
            return new PlanFile(situation, plan, null).after(later, Warnings.ignored());
        } catch (InputException refused) {
            assertThat(refused)
                    .hasMessageMatching("(?s).*(have the same stock|none of its routes|cannot be cancelled).*");
            return null;
        }
    }

    public static String mishap(Scenario scenario, Plan plan, int now, int round, Random random) {
        Station station = scenario.station();
        Train train = scenario.trains().get(random.nextInt(scenario.trains().size()));
        boolean moved = plan.runs().stream().anyMatch(run -> run.train().id().equals(train.id()) && run.start() < now);
        if (random.nextInt(5) < 2) {
            return report(train, station, now, random);
        }
        int later = now + 1 + random.nextInt(25);
        String span = random.nextInt(3) == 0
                ? ""
                : ", 'from': " + (later - 1) + (random.nextInt(3) == 0 ? "" : ", 'until': " + (later + 20));
        String what =
                switch (random.nextInt(moved ? 3 : 6)) {
                    case 0 ->
                        "'blocked': [{'segment': '"
                                + station.segments()
                                        .get(random.nextInt(station.segments().size()))
                                        .id() + "'" + span + "}]";
                    case 1 ->
                        "'blocked': [{'platform': '"
                                + station.platforms()
                                        .get(random.nextInt(station.platforms().size()))
                                        .id() + "'" + span + "}]";
                    case 2 -> "'held': [{'train': '" + train.id() + "', 'until': " + later + "}]";
                    case 3 -> "'cancel': ['" + train.id() + "']";
                    case 4 ->
                        "'trains': [{'id': '" + train.id() + "', '"
                                + (train.entry() == null ? "departure" : "entryTime") + "': "
                                + Math.max(later, train.earliest()) + "}]";
                    default ->
                        train.entry() == null
                                ? "'trains': []"
                                : "'trains': [{'id': 'X" + round + "', 'type': 'destination', 'entry': '"
                                        + train.entry().id() + "', 'entryTime': " + later + "}]";
                };
        return "{'now': " + now + ", " + what + "}";
    }

    private static String report(Train train, Station station, int now, Random random) {
        int time = Math.max(0, now - random.nextInt(8));
        String platform = random.nextBoolean()
                ? ""
                : ", 'platform': '"
                        + station.platforms()
                                .get(random.nextInt(station.platforms().size()))
                                .id() + "'";
        String seen = train.type() == TrainType.DESTINATION || (train.type() == TrainType.STOP && random.nextBoolean())
                ? "arrived"
                : "departed";
        String what = train.type() == TrainType.TRANSIT || random.nextBoolean()
                ? "'delay': " + random.nextInt(30)
                : "'" + seen + "': " + time + platform;
        return "{'now': " + now + ", 'reports': [{'train': '" + train.id() + "', " + what + "}]}";
    }

    /** A scenario with all its jobs to plan, or, for half the seeds, with a past, an earlier plan and a mishap. Null if that has no plan. */
    public static Admission admission(long seed, int trains) {
        Random random = new Random(seed);
        Scenario before = random.nextBoolean() ? RandomScenarios.of(seed, trains) : solvable(seed, trains);
        if (random.nextBoolean()) {
            return new Admission(new CompiledStation(before));
        }
        Plan old = new Dispatcher(before)
                .plan(EngineChoice.MOVES, SearchAids.ALL, Limits.none())
                .plan();
        int now = before.trains().stream().mapToInt(Train::earliest).min().orElseThrow() + random.nextInt(30);
        DisruptedScenario after =
                reconciledOrNull(new DisruptedScenario(before), old, mishap(before, old, now, 0, random));
        return after == null
                ? null
                : new Admission(
                        new CompiledStation(after.scenario()),
                        new OldPlan(before, old, after.scenario()).plan(),
                        random.nextInt(3) * 4);
    }

    /** A quick plan for an admission, or null if there is none. */
    public static SearchOutcome narrowPlan(Admission admission) {
        try {
            return admission == null
                    ? null
                    : RollingWindow.plan(
                            new MoveEngine(1, false, new SearchStatistics()), admission, Objective.COST, Limits.none());
        } catch (NoPlanException none) {
            return null;
        }
    }
}
