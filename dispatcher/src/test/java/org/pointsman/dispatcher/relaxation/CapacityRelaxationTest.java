package org.pointsman.dispatcher.relaxation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.Mishaps;
import org.pointsman.dispatcher.engine.CancellingEngine;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.testing.Halt;

class CapacityRelaxationTest {
    private static long bound(Admission admission, List<Job> jobs, int from, long target, int steps) {
        long[] floors = jobs.stream()
                .mapToLong(job -> admission.alone(job).lowerBound())
                .toArray();
        CapacityRelaxation relaxation = new CapacityRelaxation(
                admission.among(jobs, Objective.COST), floors, 3000, from, from + 2000, new SearchStatistics());
        relaxation.improve(steps, target, Limits.none());
        return relaxation.bound(Limits.none());
    }

    @Property(tries = 150, seed = "1")
    void neverPassesTheOptimum(@ForAll @LongRange(max = 1_000_000) long seed) {
        Admission admission = Mishaps.admission(seed, 6);
        SearchOutcome first = Mishaps.narrowPlan(admission);
        Assume.that(first != null);
        List<Job> jobs = IntStream.range(0, admission.jobs().size())
                .filter(at -> first.plan().stream().noneMatch(first.plan().get(at)::sharesTrackNow))
                .mapToObj(admission.jobs()::get)
                .filter(job -> job.agents().size() == 1)
                .toList();
        Assume.that(!jobs.isEmpty());
        long optimum = new CancellingEngine(new MoveEngine(new SearchStatistics()))
                .prepare(admission.among(jobs, Objective.COST), Limits.none())
                .best(Limits.none())
                .value();
        int from = Math.max(
                0, first.plan().stream().mapToInt(Working::pastUntil).max().orElseThrow());

        assertThat(bound(admission, jobs, from, optimum + 50, 1 + (int) (seed % 40)))
                .isLessThanOrEqualTo(optimum);
    }

    @Test
    void seesTheQueueAtOnePlatform() {
        Scenario scenario = Halt.scenario(IntStream.range(0, 6)
                .mapToObj(
                        at -> "'id': 'T" + at
                                + "', 'type': 'stop', 'entry': 'W+', 'exit': 'E-', 'minDwell': 200, 'platforms': ['1'], 'entryTime': 0")
                .toArray(String[]::new));
        Admission admission = new Admission(new CompiledStation(scenario));
        long optimum = new MoveEngine(new SearchStatistics())
                .prepare(admission.whole(Objective.COST), Limits.none())
                .best(Limits.none())
                .value();
        long ideal = admission.ideal().cost();

        assertThat(bound(admission, admission.jobs(), 0, optimum, 300))
                .isBetween(ideal + (optimum - ideal) * 85 / 100, optimum);
    }
}
