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
public record Tactics(Set<Trait> traits, int reach, double depthWeight) {
    public static Tactics greedy(int reach) {
        return new Tactics(Set.of(), reach, 0);
    }

    public Tactics with(Trait... more) {
        Set<Trait> all = EnumSet.copyOf(List.of(more));
        all.addAll(traits);
        return new Tactics(all, reach, depthWeight);
    }

    public Tactics weighingDepth(double weight) {
        return new Tactics(traits, reach, weight);
    }

    boolean has(Trait trait) {
        return traits.contains(trait);
    }
}
