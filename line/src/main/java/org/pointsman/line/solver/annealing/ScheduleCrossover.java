package org.pointsman.line.solver.annealing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pointsman.line.model.OperationConnection;
import org.pointsman.line.model.Schedule;

/**
 * The optimal crossover of two schedules, in which each train's run comes unchanged from one parent. Taking a train
 * from the second parent forces every train that it would conflict with in the first to come along, so the cheapest
 * choice is a maximum-weight closure.
 */
final class ScheduleCrossover {
    private ScheduleCrossover() {}

    /** A schedule that costs no more than either. */
    static Schedule of(WorkingSchedule first, WorkingSchedule second, List<OperationConnection> connections) {
        int trains = first.runs.length;
        long[] gains = new long[trains];
        BitSet[] forces = new BitSet[trains];
        for (int train = 0; train < trains; train++) {
            gains[train] = first.runs[train].cost - second.runs[train].cost;
            forces[train] = conflicting(second.runs[train], first);
        }
        for (OperationConnection connection : connections) {
            forces[connection.fromTrain()].set(connection.toTrain());
            forces[connection.toTrain()].set(connection.fromTrain());
        }
        BitSet taken = MaximumWeightClosure.heaviest(gains, forces);
        List<RouteVisit> visits = new ArrayList<>();
        IntStream.range(0, trains)
                .forEach(train -> visits.addAll(List.of((taken.get(train) ? second : first).runs[train].visits)));
        visits.sort(Comparator.comparingLong(visit -> visit.stamp));
        return new Schedule(visits.stream().map(RouteVisit::event).toList());
    }

    /** The trains of the other schedule whose holds overlap this run's. */
    private static BitSet conflicting(WorkingRoute run, WorkingSchedule other) {
        BitSet conflicting = new BitSet();
        for (RouteVisit visit : run.visits) {
            for (ResourceHold hold : visit.holds) {
                ResourceSequence sequence = other.sequences[hold.resource];
                long clear = hold.ownClear();
                int place = sequence.placeAfter(visit.stamp);
                ResourceHold ahead = sequence.at(place - 1);
                if (ahead != null && ahead.clear() > visit.stamp) {
                    conflicting.set(ahead.run.graph.number);
                }
                for (ResourceHold next = sequence.at(place);
                        next != null && next.visit.stamp < clear;
                        next = next.behind) {
                    conflicting.set(next.run.graph.number);
                }
            }
        }
        return conflicting;
    }
}
