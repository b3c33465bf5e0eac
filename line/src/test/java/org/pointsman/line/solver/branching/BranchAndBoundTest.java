package org.pointsman.line.solver.branching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.testing.SharedData;
import org.pointsman.line.format.displib.DisplibFile;
import org.pointsman.line.model.DelayCost;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.search.LineResult;
import org.pointsman.line.search.SharedIncumbent;
import org.pointsman.line.solver.discretisation.DynamicDiscretisation;
import org.pointsman.line.testing.ExhaustiveScheduler;
import org.pointsman.line.testing.Proofs;
import org.pointsman.line.testing.RandomProblems;
import org.pointsman.line.testing.SingleTrack;

class BranchAndBoundTest {
    @Test
    void agreesWithBruteForce() {
        for (long seed = 0; seed < 800; seed++) {
            LineProblem problem = RandomProblems.of(seed);
            long optimum = ExhaustiveScheduler.optimum(problem).orElse(SharedIncumbent.NONE);
            Proofs.assertProves(BranchAndBound::solve, problem, optimum, "seed " + seed);
        }
    }

    @Test
    void agreesWithDiscoveryOnCrowdedLines() {
        for (long seed = 0; seed < 8; seed++) {
            LineProblem problem = SingleTrack.of(seed, 7, 5);
            List<LineResult> steps = Proofs.solve(DynamicDiscretisation::solve, problem, Optional.empty());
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
        LineProblem large = SingleTrack.of(1, 400, 250);
        List<LineTrain> trains = large.trains().stream()
                .map(train -> new LineTrain(train.name(), train.operations(), List.of(DelayCost.step(1, 3))))
                .toList();
        LineProblem problem = new LineProblem(trains, large.resources(), List.of());
        Limits limits = Limits.none();
        SharedIncumbent incumbent = new SharedIncumbent(problem, limits, result -> limits.cancel());

        BranchAndBound.solve(problem, incumbent);

        assertThat(incumbent.result().lowerBound()).isEqualTo(3 * 400);
    }
}
