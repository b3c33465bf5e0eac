package org.pointsman.line.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.line.check.ScheduleViolation.Rule;
import org.pointsman.line.model.DelayCost;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.OperationConnection;
import org.pointsman.line.model.ResourceUse;
import org.pointsman.line.model.Schedule;

/** Replays a schedule once, event by event, against every rule of the model. */
public final class ScheduleChecker {
    private final LineProblem problem;
    private final List<ScheduleViolation> violations = new ArrayList<>();
    private final @Nullable Event[] latestOfTrain;
    private final @Nullable Event[][] started;
    private final @Nullable Event[] holder;
    private final @Nullable Event[] releaser;
    private final long[] freeAt;

    private ScheduleChecker(LineProblem problem) {
        this.problem = problem;
        latestOfTrain = new Event[problem.trains().size()];
        started = new Event[problem.trains().size()][];
        Arrays.setAll(started, train -> new Event[problem.train(train).exit() + 1]);
        holder = new Event[problem.resources().size()];
        releaser = new Event[holder.length];
        freeAt = new long[holder.length];
        Arrays.fill(freeAt, Long.MIN_VALUE);
    }

    /** The broken rules, in the order in which they show. A valid schedule has none. */
    public static List<ScheduleViolation> check(LineProblem problem, Schedule schedule) {
        ScheduleChecker checker = new ScheduleChecker(problem);
        checker.replay(schedule);
        checker.checkExits();
        problem.connections().forEach(checker::checkConnection);
        return List.copyOf(checker.violations);
    }

    /** The cost of a valid schedule, worked out apart from the model's own methods, on which the solvers rely. */
    public static long cost(LineProblem problem, Schedule schedule) {
        long total = 0;
        for (List<Event> run : schedule.byTrain(problem.trains().size())) {
            Event entry = run.get(0);
            LineTrain train = problem.train(entry.train());
            for (Event event : run) {
                total += charge(train.operation(event.operation()).costs(), event.time());
            }
            total += charge(train.runningCosts(), (long) run.get(run.size() - 1).time() - entry.time());
        }
        return total;
    }

    private static long charge(List<DelayCost> costs, long time) {
        long total = 0;
        for (DelayCost cost : costs) {
            long late = time - cost.threshold();
            total += late < 0 ? 0 : cost.increment() + late / cost.period() * cost.rate();
        }
        return total;
    }

    private void replay(Schedule schedule) {
        Event listedBefore = null;
        for (Event event : schedule.events()) {
            if (!exists(event)) {
                report(Rule.UNKNOWN_OPERATION, event, event, 0);
                continue;
            }
            Event previous = latestOfTrain[event.train()];
            if (previous != null) {
                checkStep(previous, event);
                leave(previous, event);
            } else if (event.operation() != 0) {
                report(Rule.ENTRY, event, event, 0);
            }
            checkWindow(event);
            if (listedBefore != null && event.time() < listedBefore.time()) {
                report(Rule.TIME_ORDER, event, listedBefore, listedBefore.time());
            }
            take(event);
            latestOfTrain[event.train()] = event;
            started[event.train()][event.operation()] = event;
            listedBefore = event;
        }
    }

    private boolean exists(Event event) {
        return event.train() >= 0
                && event.train() < started.length
                && event.operation() >= 0
                && event.operation() < started[event.train()].length;
    }

    private void checkStep(Event previous, Event event) {
        Operation ended = operation(previous);
        long duration = (long) event.time() - previous.time();
        if (!ended.successors().contains(event.operation())) {
            report(Rule.ROUTE, event, previous, 0);
        }
        if (duration < ended.leastDuration()) {
            report(Rule.LEAST_DURATION, event, previous, ended.leastDuration());
        }
        if (ended.greatestDuration() != Operation.NEVER && duration > ended.greatestDuration()) {
            report(Rule.GREATEST_DURATION, event, previous, ended.greatestDuration());
        }
    }

    private void checkWindow(Event event) {
        Operation operation = operation(event);
        if (event.time() < operation.earliest()) {
            report(Rule.EARLIEST, event, event, operation.earliest());
        }
        if (event.time() > operation.latest()) {
            report(Rule.LATEST, event, event, operation.latest());
        }
    }

    private void leave(Event previous, Event event) {
        for (ResourceUse use : operation(previous).uses()) {
            int resource = use.resource();
            if (previous.equals(holder[resource])) {
                holder[resource] = null;
            }
            // An earlier use's release time may outlast this one's.
            if ((long) event.time() + use.release() >= freeAt[resource]) {
                freeAt[resource] = (long) event.time() + use.release();
                releaser[resource] = previous;
            }
        }
    }

    private void take(Event event) {
        for (ResourceUse use : operation(event).uses()) {
            int resource = use.resource();
            Event holding = holder[resource];
            Event released = releaser[resource];
            if (holding != null) {
                violations.add(new ScheduleViolation(Rule.OCCUPIED, event, holding, resource, 0));
                continue;
            }
            if (released != null && released.train() != event.train() && event.time() < freeAt[resource]) {
                violations.add(new ScheduleViolation(Rule.RELEASE, event, released, resource, freeAt[resource]));
            }
            holder[resource] = event;
        }
    }

    private void checkExits() {
        for (int train = 0; train < latestOfTrain.length; train++) {
            Event last = latestOfTrain[train];
            if (last == null) {
                Event entry = new Event(0, train, 0);
                report(Rule.MISSING_TRAIN, entry, entry, 0);
            } else if (last.operation() != problem.train(train).exit()) {
                report(Rule.EXIT, last, last, 0);
            }
        }
    }

    private void checkConnection(OperationConnection connection) {
        Event from = started[connection.fromTrain()][connection.fromOperation()];
        Event to = started[connection.toTrain()][connection.toOperation()];
        if (from != null && to != null && to.time() < (long) from.time() + connection.gap()) {
            report(Rule.CONNECTION, to, from, (long) from.time() + connection.gap());
        }
    }

    private Operation operation(Event event) {
        return problem.train(event.train()).operation(event.operation());
    }

    private void report(Rule rule, Event event, Event other, long limit) {
        violations.add(new ScheduleViolation(rule, event, other, -1, limit));
    }
}
