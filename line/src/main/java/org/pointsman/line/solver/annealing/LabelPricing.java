package org.pointsman.line.solver.annealing;

import org.pointsman.line.model.Operation;
import org.pointsman.line.model.OperationConnection;

/**
 * The cost function of {@link SafeIntervalSearch}: the train's own costs, plus an estimate for the trains that it
 * delays.
 */
final class LabelPricing {
    private final WorkingSchedule working;
    private final TrainGraph graph;
    private final InsertionWeights weights;

    LabelPricing(WorkingSchedule working, TrainGraph graph, InsertionWeights weights) {
        this.working = working;
        this.graph = graph;
        this.weights = weights;
    }

    /** Sets the label's cost so far (g in A*), and returns that plus a lower bound on the rest of the path (g + h). */
    double price(IntervalLabel label) {
        IntervalLabel parent = label.parent;
        OperationNode step = label.step;
        label.entered = label.latest;
        if (parent != null) {
            label.cost += parent.cost;
            label.pushes = parent.pushes;
            label.travelled = parent.travelled + parent.step.least;
            label.entered = Math.min(parent.entered, label.latest - label.travelled);
            for (int use = 0; use < parent.followers.length; use++) {
                ResourceHold follower = parent.followers[use];
                if (follower != null) {
                    push(label, follower.visit, label.time + parent.step.releases[use]);
                }
            }
        }
        for (int i = 0; i < step.outgoing.size(); i++) {
            OperationConnection connection = step.outgoing.get(i);
            RouteVisit target = working.runs[connection.toTrain()].visitOf(connection.toOperation());
            if (target != null) {
                push(label, target, label.time + connection.gap());
            }
        }
        if (step.priced && !step.isExit()) {
            label.cost += (double) step.operation.costAt(label.time);
        }
        double estimate = label.cost + graph.exitCost(step, label.time);
        if (graph.hasRunningCosts) {
            estimate += (double) graph.train.runningCost(
                    Math.max(label.travelled + step.toExit, step.arrival(label.time) - label.entered));
        }
        return estimate;
    }

    private void push(IntervalLabel label, RouteVisit visit, long time) {
        if (time > visit.time()) {
            double own = time > visit.step.latest ? Operation.NEVER : (double) visit.run.costOfPush(visit, time);
            label.push(visit.run, weights.pushedCostWeight() * own + weights.knockOn() * (time - visit.time()));
        }
    }
}
