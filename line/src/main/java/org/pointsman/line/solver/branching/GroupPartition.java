package org.pointsman.line.solver.branching;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pointsman.line.model.OperationConnection;
import org.pointsman.line.solver.precedence.Occupancy;
import org.pointsman.line.solver.precedence.OperationIndex;
import org.pointsman.line.solver.precedence.RankedTime;
import org.pointsman.line.solver.precedence.ResourcePassage;
import org.pointsman.line.solver.precedence.ResourcePassages;
import org.pointsman.line.solver.precedence.TimedRoute;

/** The trains divided into groups that have been solved apart. */
final class GroupPartition {
    /** Two groups, each named by its first train. */
    private record Pair(int one, int other) {}

    private final OperationIndex operationIndex;
    private final Occupancy occupancy;
    private final TrainGroup[] groupOf;
    private final Map<Pair, Double> conflictWeights = new LinkedHashMap<>();

    GroupPartition(OperationIndex operationIndex, ResourcePassages passages) {
        this.operationIndex = operationIndex;
        occupancy = new Occupancy(operationIndex, passages);
        groupOf = new TrainGroup[operationIndex.trains()];
    }

    /** The group takes the place of its parts. */
    void add(TrainGroup group) {
        for (int train : group.trains()) {
            groupOf[train] = group;
        }
    }

    /** The union of the two groups whose runs overlap most for their size, or nothing if no runs conflict. */
    Optional<TrainGroup> nextMerger(TimedRoute[] runs) {
        conflictWeights.clear();
        occupancy.clear();
        for (TimedRoute run : runs) {
            occupancy.place(run, this::conflict);
        }
        for (OperationConnection connection : operationIndex.problem.connections()) {
            if (NodeRelaxation.breaks(operationIndex, runs, connection)) {
                addConflict(connection.fromTrain(), connection.toTrain(), 0);
            }
        }
        return conflictWeights.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(worst -> TrainGroup.of(List.of(
                        groupOf[worst.getKey().one()], groupOf[worst.getKey().other()])));
    }

    private void conflict(ResourcePassage first, ResourcePassage second) {
        long wait = Math.min(
                occupancy.until(first) - occupancy.from(second), occupancy.until(second) - occupancy.from(first));
        addConflict(first.train(), second.train(), RankedTime.time(wait));
    }

    private void addConflict(int train, int otherTrain, long wait) {
        int[] one = groupOf[train].trains();
        int[] other = groupOf[otherTrain].trains();
        Pair pair = new Pair(Math.min(one[0], other[0]), Math.max(one[0], other[0]));
        conflictWeights.merge(pair, (wait + 1.0) / (one.length + other.length), Double::sum);
    }
}
