package org.pointsman.line.solver.annealing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One train in a worker's schedule: its route, as far as it is planned, and what that costs. */
final class WorkingRoute {
    private static final RouteVisit[] NONE = {};

    final TrainGraph graph;
    RouteVisit[] visits = NONE;
    long cost;

    private RouteVisit[] priced = NONE;

    WorkingRoute(TrainGraph graph) {
        this.graph = graph;
    }

    /** Whether it is planned as far as its exit. */
    boolean isWhole() {
        return visits.length > 0 && !last().placeholder;
    }

    /** The number of its visits, not counting a placeholder. */
    int planned() {
        return visits.length == 0 || isWhole() ? visits.length : visits.length - 1;
    }

    RouteVisit last() {
        return visits[visits.length - 1];
    }

    /** How many of its visits start before the time. */
    int visitsBefore(long time) {
        int count = 0;
        while (count < visits.length && visits[count].time() < time) {
            count++;
        }
        return count;
    }

    void route(RouteVisit[] route) {
        visits = route;
        int count = 0;
        RouteVisit[] found = new RouteVisit[2];
        for (int index = 0; index < route.length; index++) {
            route[index].next = index + 1 < route.length ? route[index + 1] : null;
            if (route[index].step.priced && !route[index].placeholder) {
                found = count == found.length ? Arrays.copyOf(found, 2 * count) : found;
                found[count++] = route[index];
            }
        }
        priced = Arrays.copyOf(found, count);
    }

    @Nullable
    RouteVisit visitOf(int operation) {
        int low = 0;
        int high = planned() - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int position = visits[middle].step.position;
            if (position == operation) {
                return visits[middle];
            }
            low = position < operation ? middle + 1 : low;
            high = position < operation ? high : middle - 1;
        }
        return null;
    }

    /** Its cost at the present times. What is not planned yet counts with the least that its exit can cost. */
    long price() {
        if (visits.length == 0) {
            return graph.leastCost();
        }
        long price = 0;
        for (RouteVisit visit : priced) {
            price += visit.step.operation.costAt(visit.time());
        }
        RouteVisit last = last();
        if (last.placeholder) {
            return price + graph.exitCost(last.step, last.time() - last.step.least);
        }
        return graph.hasRunningCosts ? price + graph.train.runningCost(last.time() - visits[0].time()) : price;
    }

    /** What it would cost this train to start the visit at a later time, leaving the other trains aside. */
    long costOfPush(RouteVisit visit, long time) {
        long extra = 0;
        for (RouteVisit later : priced) {
            long pushed = time + later.travelled - visit.travelled;
            if (later.index >= visit.index && pushed > later.time()) {
                extra += later.step.operation.costAt(pushed) - later.step.operation.costAt(later.time());
            }
        }
        RouteVisit last = last();
        long end = time + last.travelled - visit.travelled;
        if (last.placeholder && end > last.time()) {
            extra += graph.exitCost(last.step, end - last.step.least)
                    - graph.exitCost(last.step, last.time() - last.step.least);
        } else if (graph.hasRunningCosts && end > last.time()) {
            long entered = visits[0].time();
            extra += graph.train.runningCost(end - entered) - graph.train.runningCost(last.time() - entered);
        }
        return extra;
    }
}
