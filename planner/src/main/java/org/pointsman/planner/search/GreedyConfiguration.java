package org.pointsman.planner.search;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * How a greedy search goes about it.
 *
 * @param reach for how many stretches of time a jump may look for the next change; 0 for no jumps
 * @param depthWeight what each step so far adds to a node's rank: 0 is purely greedy
 */
public record GreedyConfiguration(Set<GreedyFeature> traits, int reach, double depthWeight) {
    public static GreedyConfiguration greedy(int reach) {
        return new GreedyConfiguration(Set.of(), reach, 0);
    }

    public GreedyConfiguration with(GreedyFeature... more) {
        Set<GreedyFeature> all = EnumSet.copyOf(List.of(more));
        all.addAll(traits);
        return new GreedyConfiguration(all, reach, depthWeight);
    }

    public GreedyConfiguration weighingDepth(double weight) {
        return new GreedyConfiguration(traits, reach, weight);
    }

    boolean has(GreedyFeature trait) {
        return traits.contains(trait);
    }
}
