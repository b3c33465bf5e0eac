package org.pointsman.web.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.Schedule;

/**
 * The figures of one train in a line's schedule.
 *
 * @param start when it takes its first resource
 * @param end when it exits
 * @param delay how much later that is than if it had the line to itself
 */
public record LineRun(String name, int start, int end, long delay, long cost, List<Event> events) {
    /** Takes a valid schedule. */
    public static List<LineRun> of(LineProblem problem, Schedule schedule) {
        List<LineRun> runs = new ArrayList<>();
        for (List<Event> events : schedule.byTrain(problem.trains().size())) {
            LineTrain train = problem.train(runs.size());
            int end = events.get(events.size() - 1).time();
            int start = end;
            long cost = train.runningCost((long) end - events.get(0).time());
            for (Event event : events) {
                Operation operation = train.operation(event.operation());
                cost += operation.costAt(event.time());
                start = operation.uses().isEmpty() ? start : Math.min(start, event.time());
            }
            runs.add(new LineRun(train.name(), start, end, end - endAlone(train), cost, events));
        }
        return runs;
    }

    private static long endAlone(LineTrain train) {
        long[] reached = new long[train.exit() + 1];
        Arrays.fill(reached, 1, reached.length, Integer.MAX_VALUE);
        reached[0] = Integer.MIN_VALUE;
        long start = 0;
        for (int position = 0; position < reached.length; position++) {
            Operation operation = train.operation(position);
            start = Math.max(reached[position], operation.earliest());
            if (start <= operation.latest()) {
                for (int next : operation.successors()) {
                    reached[next] = Math.min(reached[next], start + operation.leastDuration());
                }
            }
        }
        return start;
    }
}
