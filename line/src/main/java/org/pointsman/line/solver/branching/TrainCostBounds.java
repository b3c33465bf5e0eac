package org.pointsman.line.solver.branching;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntToLongFunction;
import org.pointsman.line.model.LineTrain;
import org.pointsman.line.search.SharedIncumbent;
import org.pointsman.line.solver.precedence.OperationIndex;
import org.pointsman.line.solver.precedence.RankedTime;

/** The least that each train can still cost: its cheapest open route, with every operation at its earliest. */
final class TrainCostBounds {
    private final OperationIndex operationIndex;
    private final Trail trail;
    private final RouteDomains routes;
    // These ints are not values, but the numbers of the first cells of their arrays on the trail.
    private final int total;
    private final int byTrain;
    private final int byRoute;
    private final int charged;
    private final int leastRunning;
    private final boolean[] costly;
    private final boolean[] routeMatters;
    private final boolean[] stale;
    private final IntArrayList staleTrains = new IntArrayList();
    private final long[] cheapest;

    TrainCostBounds(OperationIndex operationIndex, Trail trail, RouteDomains routes) {
        this.operationIndex = operationIndex;
        this.trail = trail;
        this.routes = routes;
        total = trail.allocate(1);
        byTrain = trail.allocate(operationIndex.trains());
        byRoute = trail.allocate(operationIndex.trains());
        leastRunning = trail.allocate(operationIndex.trains());
        charged = trail.allocate(operationIndex.size());
        costly = new boolean[operationIndex.size()];
        routeMatters = new boolean[operationIndex.trains()];
        stale = new boolean[operationIndex.trains()];
        cheapest = new long[operationIndex.size()];
        for (int operation = 0; operation < operationIndex.size(); operation++) {
            costly[operation] = !operationIndex.operations[operation].costs().isEmpty();
            routeMatters[operationIndex.train[operation]] |= costly[operation] && !operationIndex.compulsory[operation];
        }
        for (int train = 0; train < operationIndex.trains(); train++) {
            charge(train, operationIndex.problem.train(train).runningCost(0));
            runsAtLeast(train, shortestPath(train, operation -> operationIndex.least[operation]));
        }
    }

    long total() {
        return trail.get(total);
    }

    long of(int train) {
        return trail.get(byTrain + train);
    }

    long leastRunning(int train) {
        return trail.get(leastRunning + train);
    }

    void runsAtLeast(int train, long time) {
        LineTrain rules = operationIndex.problem.train(train);
        if (time > leastRunning(train) && time < SharedIncumbent.NONE) {
            charge(train, rules.runningCost(time) - rules.runningCost(leastRunning(train)));
            trail.set(leastRunning + train, time);
        }
    }

    void startsAtLeast(int operation, long stamp) {
        if (!costly[operation]) {
            return;
        }
        long more =
                operationIndex.operations[operation].costAt(RankedTime.time(stamp)) - trail.get(charged + operation);
        if (more > 0) {
            trail.add(charged + operation, more);
            if (operationIndex.compulsory[operation]) {
                charge(operationIndex.train[operation], more);
            } else {
                routesChanged(operationIndex.train[operation]);
            }
        }
    }

    void routesChanged(int train) {
        if (routeMatters[train] && !stale[train]) {
            stale[train] = true;
            staleTrains.add(train);
        }
    }

    /** Updates the costs that depend on routes. If the changes are about to be undone, it only clears its queue. */
    void settle(boolean keep) {
        while (!staleTrains.isEmpty()) {
            int train = staleTrains.popInt();
            stale[train] = false;
            if (keep) {
                long cost = shortestPath(
                        train, operation -> operationIndex.compulsory[operation] ? 0 : trail.get(charged + operation));
                charge(train, cost - trail.get(byRoute + train));
                trail.set(byRoute + train, cost);
            }
        }
    }

    private long shortestPath(int train, IntToLongFunction length) {
        cheapest[operationIndex.exit(train)] = 0;
        for (int operation = operationIndex.exit(train) - 1; operation >= operationIndex.entry(train); operation--) {
            long onward = SharedIncumbent.NONE;
            for (int edge : operationIndex.edgesOut[operation]) {
                if (routes.isOpen(edge)) {
                    onward = Math.min(onward, cheapest[operationIndex.head[edge]]);
                }
            }
            cheapest[operation] = onward + length.applyAsLong(operation);
        }
        return cheapest[operationIndex.entry(train)];
    }

    private void charge(int train, long amount) {
        trail.add(byTrain + train, amount);
        trail.add(total, amount);
    }
}
