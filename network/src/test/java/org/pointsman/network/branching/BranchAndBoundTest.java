package org.pointsman.network.branching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.network.discovery.Discovery;
import org.pointsman.network.displib.DisplibFile;
import org.pointsman.network.model.DelayCost;
import org.pointsman.network.model.Problem;
import org.pointsman.network.model.Train;
import org.pointsman.network.search.Incumbent;
import org.pointsman.network.search.Result;
import org.pointsman.network.testing.BruteForce;
import org.pointsman.network.testing.Proofs;
import org.pointsman.network.testing.RandomProblems;
import org.pointsman.network.testing.SingleTrack;
import org.pointsman.preprocessor.testing.SharedData;

class BranchAndBoundTest {
    @Test
    void agreesWithBruteForce() {
        for (long seed = 0; seed < 800; seed++) {
            Problem problem = RandomProblems.of(seed);
            long optimum = BruteForce.optimum(problem).orElse(Incumbent.NONE);
            Proofs.assertProves(BranchAndBound::solve, problem, optimum, "seed " + seed);
        }
    }

    @Test
    void agreesWithDiscoveryOnCrowdedLines() {
        for (long seed = 0; seed < 8; seed++) {
            Problem problem = SingleTrack.of(seed, 7, 5);
            List<Result> steps = Proofs.solve(Discovery::solve, problem, Optional.empty());
            Proofs.assertProves(
                    BranchAndBound::solve, problem, steps.get(steps.size() - 1).cost(), "seed " + seed);
        }
    }

    @ParameterizedTest
    @CsvSource({"nor1_critical_3, 8016", "smi_headway_6, 22236", "nor2_1, 4937"})
    void provesTheBestKnownValue(String name, long best) {
        Source source = Source.read(SharedData.path("displib/" + name + ".json"));
        Proofs.assertProves(
                BranchAndBound::solve,
                DisplibFile.read(source, Warnings.ignored()).problem(),
                best,
                name);
    }

    @Test
    void boundsALargeProblemBeforeItSearches() {
        Problem large = SingleTrack.of(1, 400, 250);
        List<Train> trains = large.trains().stream()
                .map(train -> new Train(train.name(), train.operations(), List.of(DelayCost.step(1, 3))))
                .toList();
        Problem problem = new Problem(trains, large.resources(), List.of());
        Limits limits = Limits.none();
        Incumbent incumbent = new Incumbent(problem, limits, result -> limits.cancel());

        BranchAndBound.solve(problem, incumbent);

        assertThat(incumbent.result().lowerBound()).isEqualTo(3 * 400);
    }
}
