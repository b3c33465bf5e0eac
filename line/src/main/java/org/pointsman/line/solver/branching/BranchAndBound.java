package org.pointsman.line.solver.branching;

import java.util.List;
import java.util.Optional;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.search.SharedIncumbent;
import org.pointsman.line.solver.precedence.OperationIndex;
import org.pointsman.line.solver.precedence.ResourcePassages;
import org.pointsman.line.solver.precedence.TimedRoute;

/**
 * Conflict-driven branch and bound for the whole model. It solves each train alone, then merges groups whose best runs
 * conflict and solves them again, until none do. The groups' optima add up to a lower bound at every stage.
 */
public final class BranchAndBound {
    private static final int DRAFTS_PER_ROUND = 200;

    private final OperationIndex layout;
    private final SharedIncumbent incumbent;
    private final SearchWorkspace workspace;
    private final DivingHeuristic dives;
    private final GroupPartition partition;
    private final TimedRoute[] runs;
    private long proven;

    private BranchAndBound(
            OperationIndex layout, ResourcePassages passages, SearchWorkspace workspace, SharedIncumbent incumbent) {
        this.layout = layout;
        this.workspace = workspace;
        this.incumbent = incumbent;
        runs = new TimedRoute[layout.trains()];
        dives = new DivingHeuristic(
                layout, passages, SearchWorkspace.of(layout, passages).orElseThrow(), runs);
        partition = new GroupPartition(layout, passages);
        proven = workspace.windows().costs.total();
    }

    /** Runs until the incumbent is finished or memory is short. */
    public static void solve(LineProblem problem, SharedIncumbent incumbent) {
        OperationIndex layout = new OperationIndex(problem);
        ResourcePassages passages = new ResourcePassages(layout);
        Optional<SearchWorkspace> workspace = SearchWorkspace.of(layout, passages);
        incumbent.raiseBound(workspace.map(root -> root.windows().costs.total()).orElse(SharedIncumbent.NONE));
        if (!incumbent.finished()) {
            new BranchAndBound(layout, passages, workspace.orElseThrow(), incumbent).run();
        }
    }

    private void run() {
        for (int train = 0; train < runs.length; train++) {
            if (!settle(
                    new TrainGroup(new int[] {train}, workspace.windows().costs.of(train), List.of()))) {
                return;
            }
        }
        for (Optional<TrainGroup> next = partition.nextMerger(runs);
                next.isPresent();
                next = partition.nextMerger(runs)) {
            if (!settle(next.get())) {
                return;
            }
        }
        incumbent.offer(TimedRoute.schedule(layout, runs));
    }

    /** Finds a group's best runs. Returns false if the whole search has ended instead. */
    private boolean settle(TrainGroup group) {
        long others = proven - group.least();
        GroupIncumbent best = new GroupIncumbent(layout, incumbent, group.trains(), runs, others);
        if (!group.parts().isEmpty()) {
            dives.join(group, best);
        }
        try (TreeSearch search = new TreeSearch(workspace, group, best)) {
            for (long round = 1; !search.advance(DRAFTS_PER_ROUND); round++) {
                best.raiseBound(search.bound());
                if (incumbent.finished() || incumbent.limits().exceeded().isPresent()) {
                    return false;
                }
                // The longer the proof takes, the less likely it is that better runs are still to be found.
                dives.improve(group, best, (long) (DRAFTS_PER_ROUND / Math.sqrt(1 + round / 10.0)));
            }
        }
        long optimum = best.cutoff();
        proven = others + optimum;
        partition.add(new TrainGroup(group.trains(), optimum, group.parts()));
        incumbent.raiseBound(proven);
        return !incumbent.finished();
    }
}
