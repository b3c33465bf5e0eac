package org.pointsman.network.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.pointsman.common.input.InputException;
import org.pointsman.common.limits.Limits;
import org.pointsman.network.discovery.Discovery;
import org.pointsman.network.model.Problem;
import org.pointsman.network.search.Incumbent;
import org.pointsman.network.search.Result;
import org.pointsman.network.testing.BruteForce;
import org.pointsman.network.testing.RandomProblems;

class ReschedulerTest {
    @Test
    void theDefaultEndsInAProofOfWhatBruteForceFinds() {
        for (int seed = 0; seed < 150; seed++) {
            Problem problem = RandomProblems.of(seed);
            long optimum = BruteForce.optimum(problem).orElse(Incumbent.NONE);

            Result result = rescheduler(Method.AUTO, Limits.none()).solve(problem);

            assertThat(result.cost()).as("seed %d", seed).isEqualTo(optimum);
            assertThat(result.status())
                    .isEqualTo(optimum == Incumbent.NONE ? Result.Status.INFEASIBLE : Result.Status.OPTIMAL);
        }
    }

    @Test
    void aCancelledSearchClaimsNothing() {
        Limits cancelled = Limits.none();
        cancelled.cancel();

        Result result = rescheduler(Method.AUTO, cancelled).solve(solvableWithRoutes());

        assertThat(result.status()).isEqualTo(Result.Status.UNKNOWN);
    }

    @Test
    void discoveryRefusesAChoiceOfRoutes() {
        assertThatThrownBy(() -> rescheduler(Method.DDD, Limits.none()).solve(solvableWithRoutes()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("fixed routes");
    }

    private static Problem solvableWithRoutes() {
        return LongStream.range(0, 100)
                .mapToObj(RandomProblems::of)
                .filter(problem ->
                        !Discovery.fits(problem) && BruteForce.optimum(problem).isPresent())
                .findFirst()
                .orElseThrow();
    }

    private static Rescheduler rescheduler(Method method, Limits limits) {
        return new Rescheduler(method, 1, limits, result -> {});
    }
}
