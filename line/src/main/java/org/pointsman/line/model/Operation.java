package org.pointsman.line.model;

import java.util.List;

/**
 * One step of a train. It holds its resources from its start until the train's next operation starts.
 *
 * @param earliest the first time at which it may start
 * @param latest the last such time, or {@link #NEVER}
 * @param leastDuration not negative
 * @param greatestDuration no less than the least, or {@link #NEVER}
 * @param uses each resource at most once
 * @param successors positions in the train, all after this one; exactly one is taken
 * @param costs charged on its start time, if it is on the route
 */
public record Operation(
        int earliest,
        int latest,
        int leastDuration,
        int greatestDuration,
        List<ResourceUse> uses,
        List<Integer> successors,
        List<DelayCost> costs) {
    /** No limit. Every time of a problem or a schedule is nearer to 0, so that the sum of two is an int. */
    public static final int NEVER = 1_000_000_000;

    public Operation {
        uses = List.copyOf(uses);
        successors = List.copyOf(successors);
        costs = List.copyOf(costs);
    }

    public long costAt(long start) {
        long cost = 0;
        for (int i = 0; i < costs.size(); i++) {
            cost += costs.get(i).at(start);
        }
        return cost;
    }
}
