package org.pointsman.dispatcher.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.Mishaps;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.schedule.SolutionBuilder;
import org.pointsman.dispatcher.schedule.WorkingSet;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Solution;
import org.pointsman.station.model.Train;
import org.pointsman.station.rules.RuleChecker;
import org.pointsman.station.testing.Halt;
import org.pointsman.station.testing.RandomScenarios;
import org.pointsman.station.testing.SerialPlans;

class SequenceAnnealerTest {
    private static final String STOP = "'type': 'stop', 'entry': 'W+', 'exit': 'E-', 'minDwell': 100";

    private static List<Working> anneal(Admission admission, List<Working> plan, long budget, long seed) {
        WorkingSet result = new WorkingSet(admission.compiled(), plan);
        new SequenceAnnealer(admission.compiled(), admission.jobs(), plan, admission.obstaclesInTheWay(), seed)
                .anneal(budget, Times.BEGINNING, Times.NEVER, Limits.none())
                .forEach(result::put);
        return admission.jobs().stream().map(job -> result.get(job.service())).toList();
    }

    private static Solution checked(Admission admission, List<Working> plan) {
        return new SolutionBuilder(admission, Objective.COST).solution(plan, 0);
    }

    @Property(tries = 400, seed = "1")
    void everyResultPassesTheChecker(@ForAll @LongRange(max = 1_000_000) long seed) {
        Admission admission = Mishaps.admission(seed, 4 + (int) (seed % 4));
        SearchOutcome first = Mishaps.narrowPlan(admission);
        Assume.that(first != null);

        // A small budget ends while it is still hot, far from where it began.
        Plan plan = admission.plan(anneal(admission, first.plan(), 30 + seed % 300, seed));

        assertThat(RuleChecker.check(admission.compiled().scenario(), plan)).isEmpty();
    }

    @Test
    void mostlyReachesTheOptimumFromTrainsThatRunOneByOne() {
        int reached = 0;
        for (int seed = 0; seed < 40; seed++) {
            Scenario scenario = RandomScenarios.of(seed, 6);
            Admission admission = new Admission(new CompiledStation(scenario));
            Subproblem whole = admission.whole(Objective.COST);
            long optimum = new MoveEngine(new SearchStatistics())
                    .prepare(whole, Limits.none())
                    .best(Limits.none())
                    .value();

            List<Working> plan = anneal(
                    admission, whole.workings(SerialPlans.of(scenario, seed).runs()), 2000, seed);

            assertThat(checked(admission, plan).cost()).isGreaterThanOrEqualTo(optimum);
            reached += Working.cost(plan) == optimum ? 1 : 0;
        }
        assertThat(reached).isGreaterThan(20);
    }

    @Test
    void cancelsATrainThatHoldsUpTheQueueBehindIt() {
        Scenario scenario = Halt.scenario(
                "'id': 'A', 'entryTime': 0, 'platforms': ['1'], 'cancelPenalty': 200, " + STOP,
                "'id': 'B', 'entryTime': 1, 'platforms': ['1'], " + STOP,
                "'id': 'C', 'entryTime': 2, 'platforms': ['1'], " + STOP);
        Admission admission = new Admission(new CompiledStation(scenario));
        List<Working> all = admission
                .whole(Objective.COST)
                .workings(SerialPlans.of(scenario, 0).runs());

        Plan plan = checked(admission, anneal(admission, all, 2000, 0)).plan();

        assertThat(plan.cancelled()).extracting(Train::id).containsExactly("A");
    }

    @Test
    void theSeedDecidesTheResult() {
        Admission admission = new Admission(new CompiledStation(RandomScenarios.of(3, 20)));
        List<Working> first = Mishaps.narrowPlan(admission).plan();

        assertThat(admission.plan(anneal(admission, first, 500, 7)))
                .isEqualTo(admission.plan(anneal(admission, first, 500, 7)));
    }
}
