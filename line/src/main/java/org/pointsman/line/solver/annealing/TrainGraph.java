package org.pointsman.line.solver.annealing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.OperationConnection;

/** A train as a graph of steps. Workers share it, and none changes it. */
final class TrainGraph {
    final int number;
    final LineTrain train;
    final OperationNode[] steps;

    /** Whether some operation has a greatest duration, so that a wait may have to be spread over earlier ones. */
    final boolean hasGreatestDurations;

    /** Whether running time is charged, so that it can pay to enter late. */
    final boolean hasRunningCosts;

    /**
     * How many of its first steps are fixed in both place and time, because the train is on the line as the problem
     * begins.
     */
    final int pinned;

    private TrainGraph(int number, LineTrain train, List<OperationConnection> connections) {
        this.number = number;
        this.train = train;
        steps = new OperationNode[train.operations().size()];
        boolean limited = false;
        for (int position = steps.length - 1; position >= 0; position--) {
            Operation operation = train.operation(position);
            limited |= operation.greatestDuration() < Operation.NEVER;
            steps[position] = new OperationNode(
                    position,
                    operation,
                    openSuccessors(operation),
                    touching(connections, position, true),
                    touching(connections, position, false));
        }
        hasGreatestDurations = limited;
        hasRunningCosts = !train.runningCosts().isEmpty();
        pinned = countPinned();
    }

    static List<TrainGraph> of(LineProblem problem) {
        List<TrainGraph> graphs = new ArrayList<>();
        for (LineTrain train : problem.trains()) {
            int number = graphs.size();
            List<OperationConnection> own = problem.connections().stream()
                    .filter(connection -> connection.fromTrain() == number || connection.toTrain() == number)
                    .toList();
            graphs.add(new TrainGraph(number, train, own));
        }
        return graphs;
    }

    OperationNode entry() {
        return steps[0];
    }

    /** The least that the exit can cost. */
    long leastCost() {
        return exitCost(entry(), entry().earliest());
    }

    /** Roughly when the train first needs a resource. */
    long appears() {
        OperationNode step = entry();
        long time = step.earliest();
        while (step.resources.length == 0 && !step.isExit()) {
            time = Math.max(time + step.least, step.successors[0].earliest());
            step = step.successors[0];
        }
        return time;
    }

    /** The least that the exit will cost, if the step starts at the given time. */
    long exitCost(OperationNode step, long start) {
        return steps[steps.length - 1].operation.costAt(step.arrival(start));
    }

    private OperationNode[] openSuccessors(Operation operation) {
        OperationNode[] open = new OperationNode[operation.successors().size()];
        int count = 0;
        for (int successor : operation.successors()) {
            if (steps[successor].isOpen()) {
                open[count++] = steps[successor];
            }
        }
        return count == open.length ? open : Arrays.copyOf(open, count);
    }

    private List<OperationConnection> touching(List<OperationConnection> connections, int position, boolean incoming) {
        if (connections.isEmpty()) {
            return List.of();
        }
        return connections.stream()
                .filter(connection -> incoming
                        ? connection.toTrain() == number && connection.toOperation() == position
                        : connection.fromTrain() == number && connection.fromOperation() == position)
                .toList();
    }

    private int countPinned() {
        int count = 0;
        int holding = 0;
        for (OperationNode step = entry();
                step.earliest() == step.latest && !step.isExit();
                step = step.successors[0]) {
            count++;
            holding = step.resources.length > 0 ? count : holding;
            if (step.successors.length > 1) {
                break;
            }
        }
        return holding;
    }
}
