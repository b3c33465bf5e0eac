package org.pointsman.infrastructure.schematic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DifferenceProgramTest {
    @Test
    void itFindsTheOptimumThatTryingAllValuesFinds() {
        for (long seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            DifferenceProgram program = new DifferenceProgram();
            IntStream.range(0, 4).forEach(k -> program.variable());
            List<int[]> terms = new ArrayList<>();
            for (int k = 0; k < 8; k++) {
                int[] term = {random.nextInt(4), random.nextInt(4), random.nextInt(3), k < 3 ? 0 : 1 + random.nextInt(5)
                };
                if (term[3] > 0) {
                    program.pull(term[0], term[1], term[2], term[3]);
                    terms.add(term);
                } else if (term[0] < term[1]) {
                    program.atLeast(term[0], term[1], term[2]);
                    terms.add(term);
                }
            }
            int least = IntStream.range(0, 1 << 12)
                    .map(bits -> cost(terms, new int[] {bits & 7, bits >> 3 & 7, bits >> 6 & 7, bits >> 9}))
                    .min()
                    .orElseThrow();
            assertThat(cost(terms, program.solve())).as("seed %d", seed).isEqualTo(least);
        }
    }

    private static int cost(List<int[]> terms, int[] values) {
        return terms.stream()
                .mapToInt(term -> {
                    int excess = values[term[1]] - values[term[0]] - term[2];
                    return term[3] == 0 ? (excess < 0 ? 100_000 : 0) : term[3] * Math.max(0, excess);
                })
                .sum();
    }
}
