package org.pointsman.dispatcher.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pointsman.common.limits.Limits;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Train;
import org.pointsman.station.testing.Halt;
import org.pointsman.station.testing.RandomScenarios;

class StressStudyTest {
    private static final DelayModel MODEL =
            new DelayModel(new DelayModel.Risk(0.3, 100), new DelayModel.Risk(0.1, 40), 7);
    private static final Scenario SCENARIO = RandomScenarios.of(3, 10);

    private static StressResult run(Plan plan, Limits limits) {
        return new StressStudy(SCENARIO, plan, new StressStudy.Settings(MODEL, 200, 20, 60)).run(limits);
    }

    @Test
    void delaysFollowTheStatedDistribution() {
        Train train = Halt.scenario("'id': 'A', 'type': 'stop', 'entry': 'W+', 'exit': 'E-', 'entryTime': 0")
                .trains()
                .get(0);
        List<PrimaryDelay> delays = IntStream.range(0, 40_000)
                .mapToObj(day -> MODEL.draw(day, train))
                .toList();

        assertThat(Estimate.of(delays, delay -> delay.start() > 0 ? 1 : 0).mean())
                .isCloseTo(0.3, within(0.01));
        assertThat(Estimate.of(delays, delay -> delay.start() > 100 ? 1 : 0).mean())
                .isCloseTo(0.3 / Math.E, within(0.01));
        assertThat(Estimate.of(delays, PrimaryDelay::dwell).mean()).isCloseTo(4, within(0.3));
    }

    @Test
    void intervalsAreStudents() {
        assertThat(Estimate.of(List.of(5), day -> day)).isEqualTo(new Estimate(5, null));
        assertThat(Estimate.of(List.of(1, 3), day -> day).margin()).isCloseTo(12.706, within(0.001));
        // The standard error is 1, and there are ten degrees of freedom.
        assertThat(Estimate.of(IntStream.range(0, 11).boxed().toList(), day -> day)
                        .margin())
                .isCloseTo(2.228, within(0.001));
    }

    @Test
    void allKnockOnDelayHasARootAndRepairSavesSome() {
        StressResult result = run(StressedDaysTest.planOf(SCENARIO), Limits.none());

        assertThat(result.checked()).isEqualTo(200);
        assertThat(result.trains().stream()
                        .mapToDouble(StressResult.Spreader::knockOn)
                        .sum())
                .isPositive()
                .isCloseTo(result.kept().knockOn().mean(), within(0.001));
        StressResult.Comparison repair = result.repair();
        assertThat(repair.gain().mean())
                .isPositive()
                .isCloseTo(
                        repair.kept().knockOn().mean()
                                - repair.repaired().knockOn().mean(),
                        within(0.001));
    }

    @Test
    void theNumberOfThreadsMakesNoDifference() {
        Plan plan = StressedDaysTest.planOf(SCENARIO);
        ForkJoinPool wide = new ForkJoinPool(5);
        try {
            assertThat(wide.submit(() -> run(plan, Limits.none())).join()).isEqualTo(run(plan, Limits.none()));
        } finally {
            wide.shutdown();
        }
    }
}
