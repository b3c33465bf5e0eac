package org.pointsman.planner.search;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The configuration of one greedy search.
 *
 * @param maxJumpIntervals how many intervals of time a jump may simulate to find the next change; 0 for no jumps
 * @param depthWeight what each step so far adds to a node's rank; 0 is purely greedy
 * @param timeWeight what each step of time adds to a node's rank
 * @param horizon states at this time or later are pruned
 */
public record GreedyConfiguration(
        Set<GreedyFeature> features, int maxJumpIntervals, double depthWeight, double timeWeight, double horizon) {
    public static GreedyConfiguration greedy(int maxJumpIntervals) {
        return new GreedyConfiguration(Set.of(), maxJumpIntervals, 0, 0, Double.POSITIVE_INFINITY);
    }

    public GreedyConfiguration with(GreedyFeature... more) {
        Set<GreedyFeature> all = EnumSet.copyOf(List.of(more));
        all.addAll(features);
        return new GreedyConfiguration(all, maxJumpIntervals, depthWeight, timeWeight, horizon);
    }

    public GreedyConfiguration weighingDepth(double weight) {
        return new GreedyConfiguration(features, maxJumpIntervals, weight, timeWeight, horizon);
    }

    public GreedyConfiguration weighingTime(double weight) {
        return new GreedyConfiguration(features, maxJumpIntervals, depthWeight, weight, horizon);
    }

    public GreedyConfiguration endingBefore(double time) {
        return new GreedyConfiguration(features, maxJumpIntervals, depthWeight, timeWeight, time);
    }

    boolean has(GreedyFeature feature) {
        return features.contains(feature);
    }
}
