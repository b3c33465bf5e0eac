package org.pointsman.line.model;

import java.util.List;

/**
 * Trains that compete for resources: DISPLIB's model, with connections, greatest durations and costs on running time.
 *
 * @param resources their names; a {@link ResourceUse} gives a position in this list
 */
public record LineProblem(List<LineTrain> trains, List<String> resources, List<OperationConnection> connections) {
    public LineProblem {
        trains = List.copyOf(trains);
        resources = List.copyOf(resources);
        connections = List.copyOf(connections);
    }

    public LineTrain train(int position) {
        return trains.get(position);
    }

    /** The cost of a schedule in which every train reaches its exit. */
    public long cost(Schedule schedule) {
        long cost = 0;
        int[] entered = new int[trains.size()];
        for (Event event : schedule.events()) {
            LineTrain train = train(event.train());
            cost += train.operation(event.operation()).costAt(event.time());
            if (event.operation() == 0) {
                entered[event.train()] = event.time();
            }
            if (event.operation() == train.exit()) {
                cost += train.runningCost((long) event.time() - entered[event.train()]);
            }
        }
        return cost;
    }
}
