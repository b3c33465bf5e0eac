package org.pointsman.dispatcher.optimise;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.dispatcher.relaxation.CapacityRelaxation;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.station.model.Objective;
import org.pointsman.station.testing.Halt;

class CancellationTrialsTest {
    private static String stop(String id, int entryTime, int dwell, String more) {
        return "'id': '" + id + "', 'type': 'stop', 'entry': 'W+', 'exit': 'E-', 'platforms': ['1'], 'entryTime': "
                + entryTime + ", 'minDwell': " + dwell + more;
    }

    /** The plan after pricing and its trials, from the best one without a cancellation. L holds up three others. */
    private static Incumbent afterTrials(int penalty) {
        Admission admission = new Admission(new CompiledStation(Halt.scenario(
                stop("L", 0, 600, ", 'cancelPenalty': " + penalty),
                stop("A", 100, 20, ""),
                stop("B", 200, 20, ""),
                stop("C", 300, 20, ""))));
        Subproblem whole = admission.whole(Objective.COST);
        SearchOutcome running = new MoveEngine(new SearchStatistics())
                .prepare(whole, Limits.none())
                .best(Limits.none());
        Incumbent incumbent =
                new Incumbent(admission, Objective.COST, new SearchOutcome(running.plan(), running.value(), 0, false));
        long[] floors = admission.jobs().stream()
                .mapToLong(job -> admission.alone(job).lowerBound())
                .toArray();
        CapacityRelaxation relaxation = new CapacityRelaxation(whole, floors, 0, 2000, 1, new SearchStatistics());
        relaxation.improve(50, running.value(), Limits.none());
        CancellationTrials trials = new CancellationTrials(incumbent, new SearchStatistics(), 1);
        trials.suggest(admission.jobs(), relaxation);
        while (trials.isDue(0)) {
            trials.round(Limits.none());
        }
        return incumbent;
    }

    @Test
    void cancelsTheTrainThatHoldsUpTheOthers() {
        Incumbent incumbent = afterTrials(1000);

        assertThat(incumbent.workings()).extracting(Working::isCancelled).containsExactly(true, false, false, false);
        assertThat(incumbent.value()).isEqualTo(1000 + 3 * 60);
    }

    @Test
    void keepsItWhereCancellingCostsMore() {
        assertThat(afterTrials(5000).workings()).noneMatch(Working::isCancelled);
    }
}
