package org.pointsman.network.precedence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pointsman.network.model.Event;
import org.pointsman.network.model.Schedule;

/** One train's route through a {@link Layout}, and the {@link Stamp} at which each operation on it starts. */
public record Run(int[] operations, long[] stamps) {
    public long runningTime() {
        return Stamp.time(stamps[stamps.length - 1]) - Stamp.time(stamps[0]);
    }

    /** What the start times cost, without the cost of the running time. */
    public long delayCost(Layout layout) {
        long cost = 0;
        for (int i = 0; i < operations.length; i++) {
            cost += layout.operations[operations[i]].costAt(Stamp.time(stamps[i]));
        }
        return cost;
    }

    public long cost(Layout layout) {
        return delayCost(layout)
                + layout.problem.train(layout.train[operations[0]]).runningCost(runningTime());
    }

    /** Lists the events of runs that do not conflict. */
    public static Schedule schedule(Layout layout, Run[] runs) {
        record Stamped(long stamp, Event event) {}
        List<Stamped> events = new ArrayList<>();
        for (int train = 0; train < runs.length; train++) {
            for (int i = 0; i < runs[train].operations.length; i++) {
                long stamp = runs[train].stamps[i];
                int position = runs[train].operations[i] - layout.entry(train);
                events.add(new Stamped(stamp, new Event((int) Stamp.time(stamp), train, position)));
            }
        }
        events.sort(Comparator.comparingLong(Stamped::stamp));
        return new Schedule(events.stream().map(Stamped::event).toList());
    }

    /** Each train's run in a whole schedule. */
    public static Run[] of(Layout layout, Schedule schedule) {
        int[] filled = new int[layout.trains()];
        schedule.events().forEach(event -> filled[event.train()]++);
        Run[] runs = new Run[filled.length];
        for (int train = 0; train < runs.length; train++) {
            runs[train] = new Run(new int[filled[train]], new long[filled[train]]);
            filled[train] = 0;
        }
        long stamp = -Stamp.NEVER;
        for (Event event : schedule.events()) {
            stamp = Math.max(stamp + 1, Stamp.of(event.time()));
            int i = filled[event.train()]++;
            runs[event.train()].operations[i] = layout.entry(event.train()) + event.operation();
            runs[event.train()].stamps[i] = stamp;
        }
        return runs;
    }
}
