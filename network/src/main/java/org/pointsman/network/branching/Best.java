package org.pointsman.network.branching;

import java.util.function.IntFunction;
import org.pointsman.network.precedence.Layout;
import org.pointsman.network.precedence.Run;
import org.pointsman.network.search.Incumbent;
import org.pointsman.network.search.Result;

/** The cheapest runs known for a group: found by its own search, or cut out of the incumbent's schedule. */
final class Best {
    private final Layout layout;
    private final Incumbent incumbent;
    private final int[] trains;
    private final Run[] runs;
    private final long others;
    private long cost = Incumbent.NONE;
    private long incumbentCost = Incumbent.NONE;

    /**
     * @param runs all trains' runs, in which the group's are replaced
     * @param others the least that all other trains cost
     */
    Best(Layout layout, Incumbent incumbent, int[] trains, Run[] runs, long others) {
        this.layout = layout;
        this.incumbent = incumbent;
        this.trains = trains;
        this.runs = runs;
        this.others = others;
    }

    /** Only runs that cost less are of use. */
    long cutoff() {
        if (incumbent.cost() < incumbentCost) {
            Result result = incumbent.result();
            incumbentCost = result.cost();
            Run[] known = Run.of(layout, result.schedule().orElseThrow());
            keep(train -> known[train]);
        }
        return Math.min(cost, incumbentCost - others);
    }

    boolean isKnown() {
        return cost < Incumbent.NONE;
    }

    /** Whether the whole search is over. */
    boolean isMoot() {
        return incumbent.finished();
    }

    /** Takes valid runs of the group. */
    void offer(IntFunction<Run> found) {
        if (keep(found) && trains.length == runs.length) {
            incumbent.offer(Run.schedule(layout, runs));
        }
    }

    /** Notes a proof that the group costs no less than the bound or the cutoff. */
    void raiseBound(long bound) {
        incumbent.raiseBound(others + Math.min(bound, cutoff()));
    }

    private boolean keep(IntFunction<Run> found) {
        long sum = 0;
        for (int train : trains) {
            sum += found.apply(train).cost(layout);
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
