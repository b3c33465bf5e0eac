package org.pointsman.line.solver.branching;

import org.pointsman.line.solver.precedence.Occupancy;
import org.pointsman.line.solver.precedence.OperationIndex;
import org.pointsman.line.solver.precedence.RankedTime;
import org.pointsman.line.solver.precedence.TimedRoute;

/**
 * Finds a train's run through its free intervals. Each operation is reached the cheapest way; of those, the earliest;
 * and of those, the one that meets the fewest trains placed before.
 */
final class ShortestPaths {
    private final OperationIndex layout;
    private final TimeWindows windows;
    private final Occupancy occupancy;
    private final long[] cost;
    private final long[] start;
    private final int[] meetings;
    private final int[] previous;

    ShortestPaths(OperationIndex layout, TimeWindows windows, Occupancy occupancy) {
        this.layout = layout;
        this.windows = windows;
        this.occupancy = occupancy;
        cost = new long[layout.size()];
        start = new long[layout.size()];
        meetings = new int[layout.size()];
        previous = new int[layout.size()];
    }

    TimedRoute of(int train) {
        int entry = layout.entry(train);
        int exit = layout.exit(train);
        start[entry] = windows.earliest(entry);
        for (int operation = entry + 1; operation <= exit; operation++) {
            reach(operation);
        }
        int length = 1;
        for (int at = exit; at != entry; at = previous[at]) {
            length++;
        }
        TimedRoute run = new TimedRoute(new int[length], new long[length]);
        for (int at = exit; length > 0; at = previous[at]) {
            run.operations()[--length] = at;
            run.stamps()[length] = start[at];
        }
        return run;
    }

    private void reach(int operation) {
        cost[operation] = Long.MAX_VALUE;
        for (int edge : layout.edgesIn[operation]) {
            if (!windows.routes.isOpen(edge)) {
                continue;
            }
            int from = layout.tail[edge];
            long stamp = Math.max(windows.earliest(operation), RankedTime.after(start[from], layout.least[from]));
            long paid = cost[from];
            int met = meetings[from];
            if (!layout.compulsory[from]) {
                paid += layout.operations[from].costAt(RankedTime.time(start[from]));
                met += occupancy.blocks(from, start[from], stamp) ? 1 : 0;
            }
            int order = Long.compare(paid, cost[operation]);
            order = order != 0 ? order : Long.compare(RankedTime.time(stamp), RankedTime.time(start[operation]));
            if (order < 0 || (order == 0 && met < meetings[operation])) {
                cost[operation] = paid;
                start[operation] = stamp;
                meetings[operation] = met;
                previous[operation] = from;
            }
        }
    }
}
