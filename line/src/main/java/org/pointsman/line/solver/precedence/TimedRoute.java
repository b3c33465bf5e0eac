package org.pointsman.line.solver.precedence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.Schedule;

/** One train's run: its operations as numbered by {@link OperationIndex}, and the {@link RankedTime} of each start. */
public record TimedRoute(int[] operations, long[] stamps) {
    public long runningTime() {
        return RankedTime.time(stamps[stamps.length - 1]) - RankedTime.time(stamps[0]);
    }

    /** What the start times cost, without the cost of the running time. */
    public long delayCost(OperationIndex operationIndex) {
        long cost = 0;
        for (int i = 0; i < operations.length; i++) {
            cost += operationIndex.operations[operations[i]].costAt(RankedTime.time(stamps[i]));
        }
        return cost;
    }

    public long cost(OperationIndex operationIndex) {
        return delayCost(operationIndex)
                + operationIndex
                        .problem
                        .train(operationIndex.train[operations[0]])
                        .runningCost(runningTime());
    }

    /** Lists the events of runs that do not conflict. */
    public static Schedule schedule(OperationIndex operationIndex, TimedRoute[] runs) {
        record Stamped(long stamp, Event event) {}
        List<Stamped> events = new ArrayList<>();
        for (int train = 0; train < runs.length; train++) {
            for (int i = 0; i < runs[train].operations.length; i++) {
                long stamp = runs[train].stamps[i];
                int position = runs[train].operations[i] - operationIndex.entry(train);
                events.add(new Stamped(stamp, new Event((int) RankedTime.time(stamp), train, position)));
            }
        }
        events.sort(Comparator.comparingLong(Stamped::stamp));
        return new Schedule(events.stream().map(Stamped::event).toList());
    }

    /** Each train's run in a whole schedule. */
    public static TimedRoute[] of(OperationIndex operationIndex, Schedule schedule) {
        int[] filled = new int[operationIndex.trains()];
        schedule.events().forEach(event -> filled[event.train()]++);
        TimedRoute[] runs = new TimedRoute[filled.length];
        for (int train = 0; train < runs.length; train++) {
            runs[train] = new TimedRoute(new int[filled[train]], new long[filled[train]]);
            filled[train] = 0;
        }
        long stamp = -RankedTime.NEVER;
        for (Event event : schedule.events()) {
            stamp = Math.max(stamp + 1, RankedTime.of(event.time()));
            int i = filled[event.train()]++;
            runs[event.train()].operations[i] = operationIndex.entry(event.train()) + event.operation();
            runs[event.train()].stamps[i] = stamp;
        }
        return runs;
    }
}
