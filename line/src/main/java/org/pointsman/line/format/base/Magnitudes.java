package org.pointsman.line.format.base;

import org.pointsman.common.input.InputException;
import org.pointsman.line.model.DelayCost;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.ResourceUse;

/** Refuses a problem whose numbers, each in range, add up to more than times and costs can hold. */
public final class Magnitudes {
    /** The largest time or duration that a file may state. */
    public static final int MOST_TIME = Operation.NEVER - 1;

    private static final double MOST_COST = 1e18;

    private Magnitudes() {}

    /** Returns the problem if all trains can run one after another within the range of times, at a cost that fits. */
    public static LineProblem checked(String file, LineProblem problem) {
        long start = 0;
        long running = 0;
        double cost = 0;
        for (LineTrain train : problem.trains()) {
            long[] reached = new long[train.operations().size()];
            long release = 0;
            for (int position = 0; position < reached.length; position++) {
                Operation operation = train.operation(position);
                start = Math.max(start, operation.earliest());
                for (int next : operation.successors()) {
                    reached[next] = Math.max(reached[next], reached[position] + operation.leastDuration());
                }
                for (ResourceUse use : operation.uses()) {
                    release = Math.max(release, use.release());
                }
                for (DelayCost part : operation.costs()) {
                    cost += greatest(part);
                }
            }
            running += reached[train.exit()] + release;
            for (DelayCost part : train.runningCosts()) {
                cost += greatest(part);
            }
        }
        if (start + running > MOST_TIME) {
            throw new InputException(
                    file,
                    "the latest start, the running times and the release times add up to " + (start + running)
                            + ", and times must stay below " + Operation.NEVER,
                    "Count time from a later origin, or in a larger unit.");
        }
        if (cost > MOST_COST) {
            throw new InputException(
                    file, "the costs are so large that their sum could overflow", "Divide all costs by one factor.");
        }
        return problem;
    }

    private static double greatest(DelayCost cost) {
        return cost.increment() + (double) cost.rate() * ((double) Operation.NEVER - cost.threshold()) / cost.period();
    }
}
