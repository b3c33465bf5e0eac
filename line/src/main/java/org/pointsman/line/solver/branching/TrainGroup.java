package org.pointsman.line.solver.branching;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Trains that are solved together, as if there were no others.
 *
 * @param trains in ascending order
 * @param least a lower bound on their cost; once solved, their optimum
 * @param parts the solved groups that it is made of; none for a single train
 */
record TrainGroup(int[] trains, long least, List<TrainGroup> parts) {
    static TrainGroup of(List<TrainGroup> parts) {
        int[] trains = parts.stream()
                .flatMapToInt(part -> IntStream.of(part.trains))
                .sorted()
                .toArray();
        return new TrainGroup(
                trains, parts.stream().mapToLong(TrainGroup::least).sum(), parts);
    }

    /** The least that its trains can cost together, given the least that each can. */
    long bound(TrainCostBounds costs) {
        long sum = parts.isEmpty() ? costs.of(trains[0]) : 0;
        for (int i = 0; i < parts.size(); i++) {
            sum += parts.get(i).bound(costs);
        }
        return Math.max(sum, least);
    }
}
