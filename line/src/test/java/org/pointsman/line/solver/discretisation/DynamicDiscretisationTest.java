package org.pointsman.line.solver.discretisation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.Source;
import org.pointsman.common.testing.SharedData;
import org.pointsman.line.format.norway.DelayObjective;
import org.pointsman.line.format.norway.NorwayFile;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.Operation;
import org.pointsman.line.search.SharedIncumbent;
import org.pointsman.line.testing.ExhaustiveScheduler;
import org.pointsman.line.testing.Proofs;
import org.pointsman.line.testing.RandomProblems;

class DynamicDiscretisationTest {
    @Test
    void agreesWithBruteForce() {
        for (long seed = 0; seed < 800; seed++) {
            LineProblem problem = RandomProblems.withFixedRoutes(seed);
            long optimum = ExhaustiveScheduler.optimum(problem).orElse(SharedIncumbent.NONE);
            Proofs.assertProves(DynamicDiscretisation::solve, problem, optimum, "seed " + seed);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "station-time/InstanceA12, STEPS3, 44",
        "original/InstanceA8, ROUNDED180, 136",
        "original/InstanceA9, LINEAR, 6178"
    })
    void provesThePublishedOptimum(String name, DelayObjective objective, long optimum) {
        Source source = Source.read(SharedData.path("ddd/" + name + ".txt"));
        Proofs.assertProves(
                DynamicDiscretisation::solve, NorwayFile.read(source, objective).problem(), optimum, name);
    }

    @Test
    void doesNotFitAChoiceOfRoutes() {
        LineTrain train = new LineTrain("t", List.of(leadingTo(1, 2), leadingTo(2), leadingTo()), List.of());

        assertThat(DynamicDiscretisation.fits(new LineProblem(List.of(train), List.of(), List.of())))
                .isFalse();
    }

    private static Operation leadingTo(Integer... successors) {
        return new Operation(0, Operation.NEVER, 1, Operation.NEVER, List.of(), List.of(successors), List.of());
    }
}
