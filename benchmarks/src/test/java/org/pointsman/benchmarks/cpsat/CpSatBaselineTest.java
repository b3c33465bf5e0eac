package org.pointsman.benchmarks.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.dispatcher.optimise.Strategy;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Solution;
import org.pointsman.station.testing.RandomOperations;
import org.pointsman.station.testing.RandomScenarios;

class CpSatBaselineTest {
    /** A longer hunt for disagreements: {@code -Dseeds=1000}. */
    private static final int SEEDS = Integer.getInteger("seeds", 20);

    @ParameterizedTest
    @EnumSource(Objective.class)
    void provesTheSameOptimaAsExact(Objective objective) {
        CpSatBaseline baseline = new CpSatBaseline();
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = RandomScenarios.of(seed, 3 + seed % 3);

            CpSatBaseline.Result peer = baseline.solve(scenario, objective, 600);
            Solution ours = new Dispatcher(scenario).optimise(Strategy.EXACT, objective, 0, Limits.none(), plan -> {});

            assertThat(peer.value()).as("value for seed %d", seed).isEqualTo(ours.value());
            assertThat(peer.optimal()).as("proof for seed %d", seed).isEqualTo(ours.optimal());
        }
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void agreesOnPortionsConnectionsAndCancellations(Objective objective) {
        CpSatBaseline baseline = new CpSatBaseline();
        int compared = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = RandomOperations.of(seed, 3 + seed % 3).withBuffer(0);
            Solution ours;
            try {
                ours = new Dispatcher(scenario).optimise(Strategy.EXACT, objective, 0, Limits.none(), plan -> {});
            } catch (NoPlanException none) {
                continue;
            }
            CpSatBaseline.Result peer = baseline.solve(scenario, objective, 600);
            assertThat(peer.value()).as("value for seed %d", seed).isEqualTo(ours.value());
            compared++;
        }
        assertThat(compared).isGreaterThan(SEEDS / 2);
    }
}
