package org.pointsman.line.solver.branching;

import java.util.function.IntFunction;
import org.pointsman.line.search.LineResult;
import org.pointsman.line.search.SharedIncumbent;
import org.pointsman.line.solver.precedence.OperationIndex;
import org.pointsman.line.solver.precedence.TimedRoute;

/** The cheapest runs known for a group: found by its own search, or cut out of the incumbent's schedule. */
final class GroupIncumbent {
    private final OperationIndex operationIndex;
    private final SharedIncumbent incumbent;
    private final int[] trains;
    private final TimedRoute[] runs;
    private final long others;
    private long cost = SharedIncumbent.NONE;
    private long incumbentCost = SharedIncumbent.NONE;

    /**
     * @param runs all trains' runs, in which the group's are replaced
     * @param others the least that all other trains cost
     */
    GroupIncumbent(
            OperationIndex operationIndex, SharedIncumbent incumbent, int[] trains, TimedRoute[] runs, long others) {
        this.operationIndex = operationIndex;
        this.incumbent = incumbent;
        this.trains = trains;
        this.runs = runs;
        this.others = others;
    }

    /** Only runs that cost less are of use. */
    long cutoff() {
        if (incumbent.cost() < incumbentCost) {
            LineResult result = incumbent.result();
            incumbentCost = result.cost();
            TimedRoute[] known = TimedRoute.of(operationIndex, result.schedule().orElseThrow());
            keep(train -> known[train]);
        }
        return Math.min(cost, incumbentCost - others);
    }

    boolean isKnown() {
        return cost < SharedIncumbent.NONE;
    }

    /** Whether the whole search is over. */
    boolean isSearchOver() {
        return incumbent.finished();
    }

    /** Takes valid runs of the group. */
    void offer(IntFunction<TimedRoute> found) {
        if (keep(found) && trains.length == runs.length) {
            incumbent.offer(TimedRoute.schedule(operationIndex, runs));
        }
    }

    /** Notes a proof that the group costs no less than the bound or the cutoff. */
    void raiseBound(long bound) {
        incumbent.raiseBound(others + Math.min(bound, cutoff()));
    }

    private boolean keep(IntFunction<TimedRoute> found) {
        long sum = 0;
        for (int train : trains) {
            sum += found.apply(train).cost(operationIndex);
        }
        if (sum >= cost) {
            return false;
        }
        cost = sum;
        for (int train : trains) {
            runs[train] = found.apply(train);
        }
        return true;
    }
}
