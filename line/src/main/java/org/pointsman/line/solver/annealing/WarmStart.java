package org.pointsman.line.solver.annealing;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.Schedule;

/** Takes over the routes and orders of a schedule, whose times may be out of date. */
final class WarmStart {
    private static final int MOST_TRIES = 16;

    private WarmStart() {}

    /** Fills an empty traffic. Trains that do not fit are left out; if there are many, all are. */
    static void load(WorkingSchedule traffic, Schedule schedule) {
        List<List<Event>> byTrain = schedule.byTrain(traffic.runs.length);
        boolean[] left = new boolean[traffic.runs.length];
        for (WorkingRoute run : traffic.runs) {
            left[run.service.number] = !isRoute(run.service, byTrain.get(run.service.number));
        }
        WorkingSchedule.Mark empty = traffic.mark();
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            WorkingRoute misfit = lay(traffic, schedule, byTrain, left);
            if (misfit == null && traffic.clock.push(Long.MAX_VALUE)) {
                break;
            }
            traffic.undo(empty);
            if (misfit == null) {
                break;
            }
            left[misfit.service.number] = true;
        }
        traffic.commit();
    }

    private static boolean isRoute(TrainGraph service, List<Event> events) {
        OperationNode[] choices = {service.entry()};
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

    /** Returns the first train that comes too late or meets another. */
    private static @Nullable WorkingRoute lay(
            WorkingSchedule traffic, Schedule schedule, List<List<Event>> byTrain, boolean[] left) {
        for (WorkingRoute run : traffic.runs) {
            if (!left[run.service.number]) {
                traffic.reroute(run, route(run, byTrain.get(run.service.number)));
            }
        }
        int[] started = new int[traffic.runs.length];
        for (Event event : schedule.events()) {
            if (left[event.train()]) {
                continue;
            }
            RouteVisit visit = traffic.runs[event.train()].visits[started[event.train()]++];
            for (ResourceHold hold : visit.holds) {
                traffic.add(hold, traffic.tracks[hold.resource].size());
                ResourceHold ahead = hold.before;
                if (ahead != null
                        && ahead.run != hold.run
                        && started[ahead.run.service.number] <= ahead.visit.index + 1) {
                    return visit.run;
                }
            }
            visit.stamp = traffic.clock.earliest(visit);
            if (visit.time() > visit.step.latest) {
                return visit.run;
            }
            traffic.clock.touch(visit);
        }
        Arrays.stream(traffic.runs).forEach(traffic.clock::reprice);
        return null;
    }

    private static RouteVisit[] route(WorkingRoute run, List<Event> events) {
        RouteVisit[] route = new RouteVisit[events.size()];
        for (int index = 0; index < route.length; index++) {
            OperationNode step = run.service.steps[events.get(index).operation()];
            long earliest = index == 0 && run.service.metered ? events.get(0).time() : step.earliest();
            route[index] = new RouteVisit(
                    run, step, index == 0 ? null : route[index - 1], Math.max(earliest, step.earliest()));
        }
        return route;
    }
}
