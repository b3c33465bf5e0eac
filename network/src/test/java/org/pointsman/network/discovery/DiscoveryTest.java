package org.pointsman.network.discovery;

import org.junit.jupiter.api.Test;
import org.pointsman.network.model.Problem;
import org.pointsman.network.search.Incumbent;
import org.pointsman.network.testing.BruteForce;
import org.pointsman.network.testing.Proofs;
import org.pointsman.network.testing.RandomProblems;

class DiscoveryTest {
    @Test
    void agreesWithBruteForce() {
        for (long seed = 0; seed < 1500; seed++) {
            Problem problem = RandomProblems.withFixedRoutes(seed);
            long optimum = BruteForce.optimum(problem).orElse(Incumbent.NONE);
            Proofs.assertProves(Discovery::solve, problem, optimum, "seed " + seed);
        }
    }
}
