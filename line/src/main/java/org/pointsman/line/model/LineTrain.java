package org.pointsman.line.model;

import java.util.List;

/**
 * An acyclic graph of operations. A route leads from the first, the entry, to the last, the exit, which alone has no
 * successors and never ends.
 *
 * @param runningCosts charged on the time from the start of the entry to the start of the exit
 */
public record LineTrain(String name, List<Operation> operations, List<DelayCost> runningCosts) {
    public LineTrain {
        operations = List.copyOf(operations);
        runningCosts = List.copyOf(runningCosts);
    }

    public Operation operation(int position) {
        return operations.get(position);
    }

    public int exit() {
        return operations.size() - 1;
    }

    public boolean hasOneRoute() {
        return operations.stream().allMatch(operation -> operation.successors().size() <= 1);
    }

    public long runningCost(long runningTime) {
        long cost = 0;
        for (int i = 0; i < runningCosts.size(); i++) {
            cost += runningCosts.get(i).at(runningTime);
        }
        return cost;
    }
}
