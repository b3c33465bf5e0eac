package org.pointsman.line.solver.branching;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.pointsman.line.search.SharedIncumbent;
import org.pointsman.line.solver.precedence.Occupancy;
import org.pointsman.line.solver.precedence.OperationIndex;
import org.pointsman.line.solver.precedence.ResourcePassage;
import org.pointsman.line.solver.precedence.ResourcePassages;
import org.pointsman.line.solver.precedence.TimedRoute;

/**
 * Primal heuristics: short searches that fix most routes and orders of the best known runs. They prove nothing, but a
 * depth-first search finds its best runs late, and prunes far more if it has them early.
 */
final class DivingHeuristic {
    /** The node limit of one dive. Longer dives can free more trains, but fewer of them fit in a round. */
    private static final int NODES_PER_DIVE = 100;
    /** What setting up a dive costs, counted in nodes, so that dives that fail at once still use up the budget. */
    private static final int OVERHEAD = 5;

    private final OperationIndex operationIndex;
    private final SearchWorkspace workspace;
    private final TimeWindows windows;
    private final Occupancy occupancy;
    private final TimedRoute[] runs;
    private final SplittableRandom random = new SplittableRandom(0);
    private double freeShare = 0.2;

    /** Needs a workspace of its own, since the proof pauses in the other. The runs are each train's best so far. */
    DivingHeuristic(
            OperationIndex operationIndex, ResourcePassages passages, SearchWorkspace workspace, TimedRoute[] runs) {
        this.operationIndex = operationIndex;
        this.workspace = workspace;
        this.runs = runs;
        windows = workspace.windows();
        occupancy = new Occupancy(operationIndex, passages);
    }

    /** Looks for first runs of a merged group, keeping each part's own orders on the passages that it cannot avoid. */
    void join(TrainGroup group, GroupIncumbent best) {
        int mark = windows.trail.mark();
        for (TrainGroup part : group.parts()) {
            place(part.trains());
            occupancy.successions(ResourcePassage::compulsory, this::keepOrder);
        }
        search(group, best, NODES_PER_DIVE + 2L * group.trains().length);
        windows.trail.undo(mark);
    }

    /** Repeatedly frees some trains or a span of time in the best runs and solves again, for about so many nodes. */
    void improve(TrainGroup group, GroupIncumbent best, long nodes) {
        for (long left = nodes; left > 0 && group.least() < best.cutoff() && best.isKnown() && !best.isSearchOver(); ) {
            int mark = windows.trail.mark();
            if (random.nextBoolean()) {
                int[] kept = IntStream.of(group.trains())
                        .filter(train -> random.nextDouble() > freeShare)
                        .toArray();
                keep(kept, stamp -> true);
            } else {
                keep(group.trains(), outsideSomeSpan(group.trains()));
            }
            long used = search(group, best, NODES_PER_DIVE);
            freeShare = used < NODES_PER_DIVE ? Math.min(0.9, freeShare * 1.05) : Math.max(0.01, freeShare / 1.1);
            left -= used + OVERHEAD;
            windows.trail.undo(mark);
        }
    }

    private LongPredicate outsideSomeSpan(int[] trains) {
        long[] stamps = IntStream.of(trains)
                .mapToObj(train -> runs[train].stamps())
                .flatMapToLong(Arrays::stream)
                .sorted()
                .toArray();
        int middle = random.nextInt(stamps.length);
        int reach = (int) (stamps.length * freeShare);
        long from = stamps[Math.max(0, middle - reach)];
        long until = stamps[Math.min(stamps.length - 1, middle + reach)];
        return stamp -> stamp < from || stamp > until;
    }

    /** Holds trains to their routes, and to their orders among each other, at the stamps that pass the test. */
    private void keep(int[] trains, LongPredicate kept) {
        for (int train : trains) {
            int[] route = runs[train].operations();
            for (int i = 0; i < route.length; i++) {
                if (!operationIndex.compulsory[route[i]]
                        && kept.test(runs[train].stamps()[i])) {
                    windows.routes.require(new int[] {route[i]});
                }
            }
        }
        place(trains);
        occupancy.successions(passage -> kept.test(occupancy.from(passage)), this::keepOrder);
    }

    private void place(int[] trains) {
        occupancy.clear();
        for (int train : trains) {
            occupancy.place(runs[train], (first, second) -> {});
        }
    }

    private void keepOrder(ResourcePassage first, ResourcePassage second) {
        windows.impose(new PrecedenceArc.Order(first, second));
    }

    /** Returns the number of nodes that it used. */
    private long search(TrainGroup group, GroupIncumbent best, long nodes) {
        if (!windows.propagate(SharedIncumbent.NONE)) {
            return 0;
        }
        try (TreeSearch search = new TreeSearch(workspace, group, best)) {
            search.advance(nodes);
            return search.nodes();
        }
    }
}
