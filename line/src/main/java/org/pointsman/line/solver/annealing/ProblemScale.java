package org.pointsman.line.solver.annealing;

import java.util.List;
import org.pointsman.line.model.DelayCost;
import org.pointsman.line.model.Operation;

/**
 * The typical time and cost of a problem. Tuning constants are multiples of these, so they suit any unit.
 *
 * @param time how long a train typically keeps others from a resource
 * @param cost what a delay of that length typically costs
 */
record ProblemScale(double time, double cost) {
    static ProblemScale of(List<TrainGraph> graphs) {
        double sum = 0;
        double squares = 0;
        for (TrainGraph graph : graphs) {
            for (OperationNode step : graph.steps) {
                if (step.releases.length > 0) {
                    // Long holds get more weight, because other trains are more likely to run into them.
                    double length = Math.sqrt((double) step.least + step.releases[0]);
                    sum += length;
                    squares += length * length * length;
                }
            }
        }
        double time = sum == 0 ? 1 : Math.max(1, squares / sum);
        double[] costs = graphs.stream()
                .mapToDouble(graph -> costOfDelay(graph, time))
                .filter(cost -> cost > 0)
                .sorted()
                .toArray();
        return new ProblemScale(time, costs.length == 0 ? 1 : costs[costs.length / 2]);
    }

    /** A price that a train pays only if it has no other way. */
    double prohibitiveCost() {
        return 1000 * cost;
    }

    private static double costOfDelay(TrainGraph graph, double time) {
        double least = leastOf(graph.train.runningCosts(), time);
        for (OperationNode step : graph.steps) {
            least = Math.min(least, leastOf(step.operation.costs(), time));
        }
        return least == Double.MAX_VALUE ? 0 : least;
    }

    private static double leastOf(List<DelayCost> costs, double time) {
        double least = Double.MAX_VALUE;
        for (DelayCost cost : costs) {
            double price = cost.rate() > 0 ? cost.rate() * time / cost.period() : (double) cost.increment();
            least = price > 0 && cost.threshold() > -Operation.NEVER ? Math.min(least, price) : least;
        }
        return least;
    }
}
