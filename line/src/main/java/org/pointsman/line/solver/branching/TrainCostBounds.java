package org.pointsman.line.solver.branching;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntToLongFunction;
import org.pointsman.line.search.SharedIncumbent;
import org.pointsman.line.solver.precedence.OperationIndex;
import org.pointsman.line.solver.precedence.RankedTime;

/** The least that each train can still cost: its cheapest open route, with every operation at its earliest. */
final class TrainCostBounds {
    private final OperationIndex layout;
    private final Trail trail;
    private final RouteDomains routes;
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

    TrainCostBounds(OperationIndex layout, Trail trail, RouteDomains routes) {
        this.layout = layout;
        this.trail = trail;
        this.routes = routes;
        total = trail.allocate(1);
        byTrain = trail.allocate(layout.trains());
        byRoute = trail.allocate(layout.trains());
        leastRunning = trail.allocate(layout.trains());
        charged = trail.allocate(layout.size());
        costly = new boolean[layout.size()];
        routeMatters = new boolean[layout.trains()];
        stale = new boolean[layout.trains()];
        cheapest = new long[layout.size()];
        for (int operation = 0; operation < layout.size(); operation++) {
            costly[operation] = !layout.operations[operation].costs().isEmpty();
            routeMatters[layout.train[operation]] |= costly[operation] && !layout.compulsory[operation];
        }
        for (int train = 0; train < layout.trains(); train++) {
            charge(train, layout.problem.train(train).runningCost(0));
            runsAtLeast(train, shortestPath(train, operation -> layout.least[operation]));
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
        var of = layout.problem.train(train);
        if (time > leastRunning(train) && time < SharedIncumbent.NONE) {
            charge(train, of.runningCost(time) - of.runningCost(leastRunning(train)));
            trail.set(leastRunning + train, time);
        }
    }

    void startsAtLeast(int operation, long stamp) {
        if (!costly[operation]) {
            return;
        }
        long more = layout.operations[operation].costAt(RankedTime.time(stamp)) - trail.get(charged + operation);
        if (more > 0) {
            trail.add(charged + operation, more);
            if (layout.compulsory[operation]) {
                charge(layout.train[operation], more);
            } else {
                routesChanged(layout.train[operation]);
            }
        }
    }

    void routesChanged(int train) {
        if (routeMatters[train] && !stale[train]) {
            stale[train] = true;
            staleTrains.add(train);
        }
    }

    /** Catches up with the costs that depend on routes; or, if the changes are about to be undone, forgets them. */
    void settle(boolean keep) {
        while (!staleTrains.isEmpty()) {
            int train = staleTrains.popInt();
            stale[train] = false;
            if (keep) {
                long cost = shortestPath(
                        train, operation -> layout.compulsory[operation] ? 0 : trail.get(charged + operation));
                charge(train, cost - trail.get(byRoute + train));
                trail.set(byRoute + train, cost);
            }
        }
    }

    private long shortestPath(int train, IntToLongFunction length) {
        cheapest[layout.exit(train)] = 0;
        for (int operation = layout.exit(train) - 1; operation >= layout.entry(train); operation--) {
            long onward = SharedIncumbent.NONE;
            for (int edge : layout.edgesOut[operation]) {
                if (routes.isOpen(edge)) {
                    onward = Math.min(onward, cheapest[layout.head[edge]]);
                }
            }
            cheapest[operation] = onward + length.applyAsLong(operation);
        }
        return cheapest[layout.entry(train)];
    }

    private void charge(int train, long amount) {
        trail.add(byTrain + train, amount);
        trail.add(total, amount);
    }
}
