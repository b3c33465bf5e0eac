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
        BitSet[] brings = new BitSet[trains];
        for (int train = 0; train < trains; train++) {
            gains[train] = first.runs[train].cost - second.runs[train].cost;
            brings[train] = met(second.runs[train], first);
        }
        for (OperationConnection connection : connections) {
            brings[connection.fromTrain()].set(connection.toTrain());
            brings[connection.toTrain()].set(connection.fromTrain());
        }
        BitSet taken = MaximumWeightClosure.heaviest(gains, brings);
        List<RouteVisit> visits = new ArrayList<>();
        IntStream.range(0, trains)
                .forEach(train -> visits.addAll(List.of((taken.get(train) ? second : first).runs[train].visits)));
        visits.sort(Comparator.comparingLong(visit -> visit.stamp));
        return new Schedule(visits.stream().map(RouteVisit::event).toList());
    }

    private static BitSet met(WorkingRoute run, WorkingSchedule other) {
        BitSet met = new BitSet();
        for (RouteVisit visit : run.visits) {
            for (ResourceHold hold : visit.holds) {
                ResourceSequence sequence = other.sequences[hold.resource];
                long clear = hold.ownClear();
                int place = sequence.placeAfter(visit.stamp);
                ResourceHold ahead = sequence.at(place - 1);
                if (ahead != null && ahead.clear() > visit.stamp) {
                    met.set(ahead.run.graph.number);
                }
                for (ResourceHold next = sequence.at(place);
                        next != null && next.visit.stamp < clear;
                        next = next.behind) {
                    met.set(next.run.graph.number);
                }
            }
        }
        return met;
    }
}
