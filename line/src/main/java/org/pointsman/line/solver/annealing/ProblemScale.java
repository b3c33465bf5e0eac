package org.pointsman.line.solver.annealing;

import java.util.List;
import org.pointsman.line.model.DelayCost;
import org.pointsman.line.model.Operation;

/**
 * The units of a problem, so that the search needs no constant in seconds or in cost.
 *
 * @param time how long a train typically keeps others from a resource
 * @param cost what a delay of that length typically costs
 */
record ProblemScale(double time, double cost) {
    static ProblemScale of(List<TrainGraph> services) {
        double sum = 0;
        double squares = 0;
        for (TrainGraph service : services) {
            for (OperationNode step : service.steps) {
                if (step.releases.length > 0) {
                    // Long holds count for more, since they are the ones that are met.
                    double length = Math.sqrt((double) step.least + step.releases[0]);
                    sum += length;
                    squares += length * length * length;
                }
            }
        }
        double time = sum == 0 ? 1 : Math.max(1, squares / sum);
        double[] costs = services.stream()
                .mapToDouble(service -> costOfDelay(service, time))
                .filter(cost -> cost > 0)
                .sorted()
                .toArray();
        return new ProblemScale(time, costs.length == 0 ? 1 : costs[costs.length / 2]);
    }

    /** A price that a train pays only if it has no other way. */
    double forbidding() {
        return 1000 * cost;
    }

    private static double costOfDelay(TrainGraph service, double time) {
        double least = leastOf(service.train.runningCosts(), time);
        for (OperationNode step : service.steps) {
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
