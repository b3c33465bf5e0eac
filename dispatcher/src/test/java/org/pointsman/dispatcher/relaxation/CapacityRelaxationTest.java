package org.pointsman.dispatcher.relaxation;

import static org.assertj.core.api.Assertions.assertThat;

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
import org.pointsman.dispatcher.state.LowerBound;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.station.model.Objective;
import org.pointsman.station.testing.Halt;

class CapacityRelaxationTest {
    private static CapacityRelaxation relaxation(Admission admission, int rounds, int step) {
        long[] floors = admission.jobs().stream()
                .mapToLong(job -> admission.alone(job).lowerBound())
                .toArray();
        int from = Math.max(0, admission.compiled().scenario().restrictions().now());
        CapacityRelaxation relaxation = new CapacityRelaxation(
                admission.whole(Objective.COST), floors, from, from + 3000, step, new SearchStatistics());
        relaxation.improve(rounds, Long.MAX_VALUE, Limits.none());
        return relaxation;
    }

    private static long optimum(Admission admission) {
        return new CancellingEngine(new MoveEngine(new SearchStatistics()))
                .prepare(admission.whole(Objective.COST), Limits.none())
                .best(Limits.none())
                .value();
    }

    private static Admission queueAtOnePlatform() {
        return new Admission(new CompiledStation(Halt.scenario(IntStream.range(0, 6)
                .mapToObj(
                        at -> "'id': 'T" + at
                                + "', 'type': 'stop', 'entry': 'W+', 'exit': 'E-', 'minDwell': 200, 'platforms': ['1'], 'entryTime': 0")
                .toArray(String[]::new))));
    }

    @Property(tries = 150, seed = "1")
    void neitherItsBoundNorItsGuidancePassesTheOptimum(@ForAll @LongRange(max = 1_000_000) long seed) {
        Admission admission = Mishaps.admission(seed, 6);
        Assume.that(Mishaps.narrowPlan(admission) != null);
        long optimum = optimum(admission);

        CapacityRelaxation relaxation = relaxation(admission, 1 + (int) (seed % 30), seed % 4 == 0 ? 3 : 1);
        Subproblem guided = relaxation.guided(seed % 50, Limits.none());

        assertThat(relaxation.bound()).isLessThanOrEqualTo(optimum);
        SearchOutcome found = new CancellingEngine(new MoveEngine(new SearchStatistics()))
                .prepare(guided, Limits.none())
                .run(100_000, optimum + 1, Limits.none());
        assertThat(found.found()).isTrue();
        assertThat(found.value()).isEqualTo(optimum);
    }

    @Test
    void seesTheQueueAtOnePlatform() {
        Admission admission = queueAtOnePlatform();
        long optimum = optimum(admission);
        long ideal = admission.ideal().cost();

        assertThat(relaxation(admission, 50, 1).bound()).isBetween(ideal + (optimum - ideal) * 95 / 100, optimum);
        assertThat(relaxation(admission, 50, 8).bound()).isBetween(ideal + (optimum - ideal) * 85 / 100, optimum);
    }

    @Test
    void itsPricesShowTheQueueToTheSearch() {
        Admission admission = queueAtOnePlatform();
        Subproblem guided = relaxation(admission, 50, 1).guided(0, Limits.none());
        long optimum = optimum(admission);
        LowerBound priced = new LowerBound(guided);
        LowerBound plain = new LowerBound(admission.whole(Objective.COST));

        assertThat(priced.assess(guided.start()) && plain.assess(guided.start()))
                .isTrue();
        assertThat(priced.cost()).isBetween((plain.cost() + 9 * optimum) / 10, optimum);
        assertThat(plain.cost()).isLessThan(optimum - 100);
    }
}
