package org.pointsman.line.solver.annealing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How one train runs in a worker's timetable: its route, as far as it is planned, and what that costs. */
final class WorkingRoute {
    private static final RouteVisit[] NONE = {};

    final TrainGraph service;
    RouteVisit[] visits = NONE;
    long cost;

    private RouteVisit[] priced = NONE;

    WorkingRoute(TrainGraph service) {
        this.service = service;
    }

    boolean isWhole() {
        return visits.length > 0 && !last().loose;
    }

    /** The number of its visits without a loose end. */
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
            if (route[index].step.priced && !route[index].loose) {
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
            return service.leastCost();
        }
        long price = 0;
        for (RouteVisit visit : priced) {
            price += visit.step.operation.costAt(visit.time());
        }
        RouteVisit last = last();
        if (last.loose) {
            return price + service.exitCost(last.step, last.time() - last.step.least);
        }
        return service.metered ? price + service.train.runningCost(last.time() - visits[0].time()) : price;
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
        if (last.loose && end > last.time()) {
            extra += service.exitCost(last.step, end - last.step.least)
                    - service.exitCost(last.step, last.time() - last.step.least);
        } else if (service.metered && end > last.time()) {
            long entered = visits[0].time();
            extra += service.train.runningCost(end - entered) - service.train.runningCost(last.time() - entered);
        }
        return extra;
    }
}
