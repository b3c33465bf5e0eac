package org.pointsman.periodic.model;

import java.util.ArrayList;
import java.util.List;

/** For each line the ascending arrival minutes of one round trip, which other trains repeat a period apart. */
public record PeriodicTimetable(List<List<Integer>> arrivals) {
    /**
     * The baseline's minutes of slack before a stop and in the turnround, and the minutes from one line to the next.
     */
    private static final int SLACK = 3;

    private static final int TURNROUND_SLACK = 9;
    private static final int STAGGER = 13;

    public PeriodicTimetable {
        arrivals = arrivals.stream().map(List::copyOf).toList();
    }

    /** The unoptimised baseline: the same slack before every stop, more in the turnround, and the lines staggered. */
    public static PeriodicTimetable evenGaps(Network network) {
        List<List<Integer>> arrivals = new ArrayList<>();
        for (Network.Line line : network.lines()) {
            List<Integer> times = new ArrayList<>();
            int time = arrivals.size() * STAGGER % NetworkParameters.HOUR;
            for (int stop = 0; stop < line.stops(); stop++) {
                times.add(Math.min(time, network.rules().latestArrival()));
                time += network.shortestGap(line, stop) + (line.turnsAfter(stop) ? TURNROUND_SLACK : SLACK);
            }
            arrivals.add(times);
        }
        return new PeriodicTimetable(arrivals);
    }
}
