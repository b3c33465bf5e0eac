package org.pointsman.line.testing;

import static org.pointsman.line.model.Operation.NEVER;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.OperationConnection;
import org.pointsman.line.model.ResourceUse;

/**
 * Tries every route, every order of two operations that share a resource, and every limit on a running time that has a
 * cost. The earliest times under these choices are the cheapest. It shares nothing with the solvers.
 */
public final class ExhaustiveScheduler {
    private record Step(int train, int position, Operation operation) {}

    /** One step starts at least the gap after another; if {@code listed}, it also comes later in the schedule. */
    private record Arc(int from, int to, int gap, boolean listed) {}

    private final LineProblem problem;
    private final List<Step> steps = new ArrayList<>();
    private final List<Arc> arcs = new ArrayList<>();
    private final List<List<Arc>> choices = new ArrayList<>();
    private long best = Long.MAX_VALUE;

    private ExhaustiveScheduler(LineProblem problem) {
        this.problem = problem;
    }

    /** The least cost, or nothing if there is no schedule. */
    public static OptionalLong optimum(LineProblem problem) {
        ExhaustiveScheduler search = new ExhaustiveScheduler(problem);
        search.route(0, 0);
        return search.best == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(search.best);
    }

    private void route(int train, int position) {
        if (train == problem.trains().size()) {
            listRules();
            order(0);
            return;
        }
        Operation operation = problem.train(train).operation(position);
        steps.add(new Step(train, position, operation));
        operation.successors().forEach(next -> route(train, next));
        if (operation.successors().isEmpty()) {
            route(train + 1, 0);
        }
        steps.remove(steps.size() - 1);
    }

    private void listRules() {
        arcs.clear();
        choices.clear();
        for (int i = 0; i < steps.size(); i++) {
            Operation operation = steps.get(i).operation();
            if (!operation.successors().isEmpty()) {
                arcs.add(new Arc(i, i + 1, operation.leastDuration(), true));
                arcs.add(new Arc(i + 1, i, -operation.greatestDuration(), false));
            }
            for (int j = 0; j < i; j++) {
                if (steps.get(i).train() != steps.get(j).train()) {
                    listOrders(i, j);
                }
            }
        }
        for (OperationConnection connection : problem.connections()) {
            int from = find(connection.fromTrain(), connection.fromOperation());
            int to = find(connection.toTrain(), connection.toOperation());
            if (from >= 0 && to >= 0) {
                arcs.add(new Arc(from, to, connection.gap(), false));
            }
        }
    }

    private void listOrders(int i, int j) {
        for (ResourceUse one : steps.get(i).operation().uses()) {
            for (ResourceUse other : steps.get(j).operation().uses()) {
                if (one.resource() == other.resource()) {
                    List<Arc> orders = new ArrayList<>();
                    if (!steps.get(i).operation().successors().isEmpty()) {
                        orders.add(new Arc(i + 1, j, one.release(), true));
                    }
                    if (!steps.get(j).operation().successors().isEmpty()) {
                        orders.add(new Arc(j + 1, i, other.release(), true));
                    }
                    choices.add(orders);
                }
            }
        }
    }

    private void order(int choice) {
        Optional<long[]> times = earliestTimes();
        if (times.isEmpty() || delayCost(times.get()) >= best || listedInACircle()) {
            return;
        }
        if (choice == choices.size()) {
            limitRunning(0, 0);
            return;
        }
        for (Arc arc : choices.get(choice)) {
            arcs.add(arc);
            order(choice + 1);
            arcs.remove(arcs.size() - 1);
        }
    }

    private void limitRunning(int position, long paid) {
        Optional<long[]> times = earliestTimes();
        if (times.isEmpty() || paid + delayCost(times.get()) >= best) {
            return;
        }
        if (position == problem.trains().size()) {
            best = paid + delayCost(times.get());
            return;
        }
        LineTrain train = problem.train(position);
        int longest = longestRun();
        for (int limit = 0; limit <= longest; limit++) {
            if (limit == longest || train.runningCost(limit) < train.runningCost(limit + 1)) {
                arcs.add(new Arc(find(position, train.exit()), find(position, 0), -limit, false));
                limitRunning(position + 1, paid + train.runningCost(limit));
                arcs.remove(arcs.size() - 1);
            }
        }
    }

    /** No two earliest times are further apart, whatever arcs of negative gap are added. */
    private int longestRun() {
        var starts =
                steps.stream().mapToInt(step -> step.operation().earliest()).summaryStatistics();
        int[] widest = new int[steps.size()];
        arcs.forEach(arc -> widest[arc.from()] = Math.max(widest[arc.from()], arc.gap()));
        int span = starts.getMax() - starts.getMin();
        for (int gap : widest) {
            span += gap;
        }
        return span;
    }

    private Optional<long[]> earliestTimes() {
        long[] times =
                steps.stream().mapToLong(step -> step.operation().earliest()).toArray();
        boolean moved = true;
        for (int round = 0; moved && round <= steps.size(); round++) {
            moved = false;
            for (Arc arc : arcs) {
                if (arc.gap() > -NEVER && times[arc.to()] < times[arc.from()] + arc.gap()) {
                    times[arc.to()] = times[arc.from()] + arc.gap();
                    moved = true;
                }
            }
        }
        for (int i = 0; i < times.length; i++) {
            if (moved || times[i] > steps.get(i).operation().latest()) {
                return Optional.empty();
            }
        }
        return Optional.of(times);
    }

    private boolean listedInACircle() {
        int[] place = new int[steps.size()];
        boolean moved = true;
        for (int round = 0; moved && round <= steps.size(); round++) {
            moved = false;
            for (Arc arc : arcs) {
                if (arc.listed() && place[arc.to()] <= place[arc.from()]) {
                    place[arc.to()] = place[arc.from()] + 1;
                    moved = true;
                }
            }
        }
        return moved;
    }

    private long delayCost(long[] times) {
        long cost = 0;
        for (int i = 0; i < times.length; i++) {
            cost += steps.get(i).operation().costAt(times[i]);
        }
        return cost;
    }

    private int find(int train, int position) {
        return steps.indexOf(new Step(train, position, problem.train(train).operation(position)));
    }
}
