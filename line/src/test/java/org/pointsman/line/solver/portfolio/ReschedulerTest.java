package org.pointsman.line.solver.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.pointsman.common.input.InputException;
import org.pointsman.common.limits.Limits;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.search.LineResult;
import org.pointsman.line.search.SharedIncumbent;
import org.pointsman.line.solver.discretisation.DynamicDiscretisation;
import org.pointsman.line.testing.ExhaustiveScheduler;
import org.pointsman.line.testing.RandomProblems;

class ReschedulerTest {
    @Test
    void theDefaultEndsInAProofOfWhatBruteForceFinds() {
        for (int seed = 0; seed < 150; seed++) {
            LineProblem problem = RandomProblems.of(seed);
            long optimum = ExhaustiveScheduler.optimum(problem).orElse(SharedIncumbent.NONE);

            LineResult result = rescheduler(SolverChoice.AUTO, Limits.none()).solve(problem);

            assertThat(result.cost()).as("seed %d", seed).isEqualTo(optimum);
            assertThat(result.status())
                    .isEqualTo(
                            optimum == SharedIncumbent.NONE ? LineResult.Status.INFEASIBLE : LineResult.Status.OPTIMAL);
        }
    }

    @Test
    void aCancelledSearchClaimsNothing() {
        Limits cancelled = Limits.none();
        cancelled.cancel();

        LineResult result = rescheduler(SolverChoice.AUTO, cancelled).solve(solvableWithRoutes());

        assertThat(result.status()).isEqualTo(LineResult.Status.UNKNOWN);
    }

    @Test
    void discoveryRefusesAChoiceOfRoutes() {
        assertThatThrownBy(() -> rescheduler(SolverChoice.DDD, Limits.none()).solve(solvableWithRoutes()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("fixed routes");
    }

    private static LineProblem solvableWithRoutes() {
        return LongStream.range(0, 100)
                .mapToObj(RandomProblems::of)
                .filter(problem -> !DynamicDiscretisation.fits(problem)
                        && ExhaustiveScheduler.optimum(problem).isPresent())
                .findFirst()
                .orElseThrow();
    }

    private static Rescheduler rescheduler(SolverChoice method, Limits limits) {
        return new Rescheduler(method, 1, limits, result -> {});
    }
}
