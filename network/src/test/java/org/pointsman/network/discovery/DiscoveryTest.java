package org.pointsman.network.discovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.Source;
import org.pointsman.network.model.Operation;
import org.pointsman.network.model.Problem;
import org.pointsman.network.model.Train;
import org.pointsman.network.norway.NorwayFile;
import org.pointsman.network.norway.Objective;
import org.pointsman.network.search.Incumbent;
import org.pointsman.network.testing.BruteForce;
import org.pointsman.network.testing.Proofs;
import org.pointsman.network.testing.RandomProblems;
import org.pointsman.preprocessor.testing.SharedData;

class DiscoveryTest {
    @Test
    void agreesWithBruteForce() {
        for (long seed = 0; seed < 800; seed++) {
            Problem problem = RandomProblems.withFixedRoutes(seed);
            long optimum = BruteForce.optimum(problem).orElse(Incumbent.NONE);
            Proofs.assertProves(Discovery::solve, problem, optimum, "seed " + seed);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "station-time/InstanceA12, STEPS3, 44",
        "original/InstanceA8, ROUNDED180, 136",
        "original/InstanceA9, LINEAR, 6178"
    })
    void provesThePublishedOptimum(String name, Objective objective, long optimum) {
        Source source = Source.read(SharedData.path("ddd/" + name + ".txt"));
        Proofs.assertProves(Discovery::solve, NorwayFile.read(source, objective).problem(), optimum, name);
    }

    @Test
    void doesNotFitAChoiceOfRoutes() {
        Train train = new Train("t", List.of(leadingTo(1, 2), leadingTo(2), leadingTo()), List.of());

        assertThat(Discovery.fits(new Problem(List.of(train), List.of(), List.of())))
                .isFalse();
    }

    private static Operation leadingTo(Integer... successors) {
        return new Operation(0, Operation.NEVER, 1, Operation.NEVER, List.of(), List.of(successors), List.of());
    }
}
