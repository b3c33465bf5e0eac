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
 * Short searches that keep most orders of known runs. They prove nothing, but a depth-first search finds its best runs
 * late, and prunes far more if it has them early.
 */
final class DivingHeuristic {
    private static final int DRAFTS = 100;
    /** What it costs to set a dive up, in drafts. */
    private static final int OVERHEAD = 5;

    private final OperationIndex layout;
    private final SearchWorkspace workspace;
    private final TimeWindows windows;
    private final Occupancy occupancy;
    private final TimedRoute[] runs;
    private final SplittableRandom random = new SplittableRandom(0);
    private double freeShare = 0.2;

    /** Needs a workspace of its own, since the proof pauses in the other. The runs are each train's best so far. */
    DivingHeuristic(OperationIndex layout, ResourcePassages passages, SearchWorkspace workspace, TimedRoute[] runs) {
        this.layout = layout;
        this.workspace = workspace;
        this.runs = runs;
        windows = workspace.windows();
        occupancy = new Occupancy(layout, passages);
    }

    /** Interleaves the runs of a group's parts. Each part keeps its orders wherever trains have no way round. */
    void join(TrainGroup group, GroupIncumbent best) {
        int mark = windows.trail.mark();
        for (TrainGroup part : group.parts()) {
            place(part.trains());
            occupancy.successions(ResourcePassage::compulsory, this::keepOrder);
        }
        search(group, best, DRAFTS + 2L * group.trains().length);
        windows.trail.undo(mark);
    }

    /** Frees some trains, or a span of time, in the best runs, again and again for about so many drafts. */
    void improve(TrainGroup group, GroupIncumbent best, long drafts) {
        for (long left = drafts; left > 0 && group.least() < best.cutoff() && best.isKnown() && !best.isMoot(); ) {
            int mark = windows.trail.mark();
            if (random.nextBoolean()) {
                int[] kept = IntStream.of(group.trains())
                        .filter(train -> random.nextDouble() > freeShare)
                        .toArray();
                keep(kept, stamp -> true);
            } else {
                keep(group.trains(), outsideSomeSpan(group.trains()));
            }
            long used = search(group, best, DRAFTS);
            freeShare = used < DRAFTS ? Math.min(0.9, freeShare * 1.05) : Math.max(0.01, freeShare / 1.1);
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
                if (!layout.compulsory[route[i]] && kept.test(runs[train].stamps()[i])) {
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

    /** Returns how many drafts it took. */
    private long search(TrainGroup group, GroupIncumbent best, long drafts) {
        if (!windows.propagate(SharedIncumbent.NONE)) {
            return 0;
        }
        try (TreeSearch search = new TreeSearch(workspace, group, best)) {
            search.advance(drafts);
            return search.drafts();
        }
    }
}
