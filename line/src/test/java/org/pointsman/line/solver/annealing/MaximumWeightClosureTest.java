package org.pointsman.line.solver.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class MaximumWeightClosureTest {
    private static final int NODES = 8;

    @Test
    void findsTheHeaviestOfAllClosedSets() {
        for (int seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            long[] weights = random.longs(NODES, -9, 10).toArray();
            BitSet[] arcs = new BitSet[NODES];
            Arrays.setAll(arcs, node -> set(random.longs(3, 0, 1 << NODES).reduce(-1, (a, b) -> a & b)));
            long heaviest = LongStream.range(0, 1 << NODES)
                    .mapToObj(MaximumWeightClosureTest::set)
                    .filter(nodes -> isClosed(nodes, arcs))
                    .mapToLong(nodes -> weight(nodes, weights))
                    .max()
                    .orElseThrow();

            BitSet found = MaximumWeightClosure.heaviest(weights, arcs);

            assertThat(isClosed(found, arcs)).isTrue();
            assertThat(weight(found, weights)).isEqualTo(heaviest);
        }
    }

    private static BitSet set(long bits) {
        return BitSet.valueOf(new long[] {bits});
    }

    private static boolean isClosed(BitSet nodes, BitSet[] arcs) {
        return nodes.stream().allMatch(node -> arcs[node].stream().allMatch(nodes::get));
    }

    private static long weight(BitSet nodes, long[] weights) {
        return nodes.stream().mapToLong(node -> weights[node]).sum();
    }
}
