package org.pointsman.line.solver.branching;

import org.pointsman.line.solver.precedence.Occupancy;
import org.pointsman.line.solver.precedence.OperationIndex;
import org.pointsman.line.solver.precedence.RankedTime;
import org.pointsman.line.solver.precedence.TimedRoute;

/**
 * Finds a train's shortest path within its time windows. For each operation it prefers the cheapest way there, then the
 * earliest, and then the one that conflicts with the fewest trains placed before.
 */
final class ShortestPaths {
    private final OperationIndex operationIndex;
    private final TimeWindows windows;
    private final Occupancy occupancy;
    private final long[] cost;
    private final long[] start;
    private final int[] meetings;
    private final int[] previous;

    ShortestPaths(OperationIndex operationIndex, TimeWindows windows, Occupancy occupancy) {
        this.operationIndex = operationIndex;
        this.windows = windows;
        this.occupancy = occupancy;
        cost = new long[operationIndex.size()];
        start = new long[operationIndex.size()];
        meetings = new int[operationIndex.size()];
        previous = new int[operationIndex.size()];
    }

    TimedRoute of(int train) {
        int entry = operationIndex.entry(train);
        int exit = operationIndex.exit(train);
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
        for (int edge : operationIndex.edgesIn[operation]) {
            if (!windows.routes.isOpen(edge)) {
                continue;
            }
            int from = operationIndex.tail[edge];
            long stamp =
                    Math.max(windows.earliest(operation), RankedTime.after(start[from], operationIndex.least[from]));
            long paid = cost[from];
            int met = meetings[from];
            if (!operationIndex.compulsory[from]) {
                paid += operationIndex.operations[from].costAt(RankedTime.time(start[from]));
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
