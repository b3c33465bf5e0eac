package org.pointsman.line.solver.annealing;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.Schedule;

/** Takes over the routes and orders of a schedule, whose times may be out of date. */
final class WarmStart {
    /** Each try drops one train that does not fit. After this many, building from nothing is likely to be quicker. */
    private static final int MOST_TRIES = 16;

    private WarmStart() {}

    /** Fills an empty schedule. Trains that do not fit are left out, and if there are many of them, all trains are. */
    static void load(WorkingSchedule working, Schedule schedule) {
        List<List<Event>> byTrain = schedule.byTrain(working.runs.length);
        boolean[] leftOut = new boolean[working.runs.length];
        for (WorkingRoute run : working.runs) {
            leftOut[run.graph.number] = !isRoute(run.graph, byTrain.get(run.graph.number));
        }
        WorkingSchedule.Mark empty = working.mark();
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            WorkingRoute misfit = replay(working, schedule, byTrain, leftOut);
            if (misfit == null && working.propagator.push(Long.MAX_VALUE)) {
                break;
            }
            working.undo(empty);
            if (misfit == null) {
                break;
            }
            leftOut[misfit.graph.number] = true;
        }
        working.commit();
    }

    private static boolean isRoute(TrainGraph graph, List<Event> events) {
        OperationNode[] choices = {graph.entry()};
        for (Event event : events) {
            OperationNode taken = null;
            for (OperationNode step : choices) {
                taken = step.position == event.operation() ? step : taken;
            }
            if (taken == null) {
                return false;
            }
            choices = taken.successors;
        }
        return choices.length == 0;
    }

    /**
     * Adds the schedule's events in order. Returns the first train that misses a window or meets another, if any does.
     */
    private static @Nullable WorkingRoute replay(
            WorkingSchedule working, Schedule schedule, List<List<Event>> byTrain, boolean[] leftOut) {
        for (WorkingRoute run : working.runs) {
            if (!leftOut[run.graph.number]) {
                working.reroute(run, route(run, byTrain.get(run.graph.number)));
            }
        }
        int[] started = new int[working.runs.length];
        for (Event event : schedule.events()) {
            if (leftOut[event.train()]) {
                continue;
            }
            RouteVisit visit = working.runs[event.train()].visits[started[event.train()]++];
            for (ResourceHold hold : visit.holds) {
                working.add(hold, working.sequences[hold.resource].size());
                ResourceHold ahead = hold.before;
                if (ahead != null
                        && ahead.run != hold.run
                        && started[ahead.run.graph.number] <= ahead.visit.index + 1) {
                    return visit.run;
                }
            }
            visit.stamp = working.propagator.earliest(visit);
            if (visit.time() > visit.step.latest) {
                return visit.run;
            }
            working.propagator.touch(visit);
        }
        Arrays.stream(working.runs).forEach(working.propagator::reprice);
        return null;
    }

    private static RouteVisit[] route(WorkingRoute run, List<Event> events) {
        RouteVisit[] route = new RouteVisit[events.size()];
        for (int index = 0; index < route.length; index++) {
            OperationNode step = run.graph.steps[events.get(index).operation()];
            long earliest =
                    index == 0 && run.graph.hasRunningCosts ? events.get(0).time() : step.earliest();
            route[index] = new RouteVisit(
                    run, step, index == 0 ? null : route[index - 1], Math.max(earliest, step.earliest()));
        }
        return route;
    }
}
