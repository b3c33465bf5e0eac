package org.pointsman.line.solver.branching;

import java.util.List;
import java.util.Optional;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.search.SharedIncumbent;
import org.pointsman.line.solver.precedence.OperationIndex;
import org.pointsman.line.solver.precedence.ResourcePassages;
import org.pointsman.line.solver.precedence.TimedRoute;

/**
 * The outer loop of the branch and bound, which is independence detection. It solves each train alone, then merges
 * groups whose optimal runs conflict and solves them again, until none conflict. At every stage the groups' optima add
 * up to a lower bound.
 */
public final class BranchAndBound {
    /** Nodes between two rounds of dives. Fewer find good runs sooner, and more leave more time for the proof. */
    private static final int NODES_PER_ROUND = 200;

    private final OperationIndex operationIndex;
    private final SharedIncumbent incumbent;
    private final SearchWorkspace workspace;
    private final DivingHeuristic dives;
    private final GroupPartition partition;
    private final TimedRoute[] runs;
    private long proven;

    private BranchAndBound(
            OperationIndex operationIndex,
            ResourcePassages passages,
            SearchWorkspace workspace,
            SharedIncumbent incumbent) {
        this.operationIndex = operationIndex;
        this.workspace = workspace;
        this.incumbent = incumbent;
        runs = new TimedRoute[operationIndex.trains()];
        dives = new DivingHeuristic(
                operationIndex,
                passages,
                SearchWorkspace.of(operationIndex, passages).orElseThrow(),
                runs);
        partition = new GroupPartition(operationIndex, passages);
        proven = workspace.windows().costs.total();
    }

    /** Runs until the incumbent is finished or memory is short. */
    public static void solve(LineProblem problem, SharedIncumbent incumbent) {
        OperationIndex operationIndex = new OperationIndex(problem);
        ResourcePassages passages = new ResourcePassages(operationIndex);
        Optional<SearchWorkspace> workspace = SearchWorkspace.of(operationIndex, passages);
        incumbent.raiseBound(workspace.map(root -> root.windows().costs.total()).orElse(SharedIncumbent.NONE));
        if (!incumbent.finished()) {
            new BranchAndBound(operationIndex, passages, workspace.orElseThrow(), incumbent).run();
        }
    }

    private void run() {
        for (int train = 0; train < runs.length; train++) {
            if (!solveGroup(
                    new TrainGroup(new int[] {train}, workspace.windows().costs.of(train), List.of()))) {
                return;
            }
        }
        for (Optional<TrainGroup> next = partition.nextMerger(runs);
                next.isPresent();
                next = partition.nextMerger(runs)) {
            if (!solveGroup(next.get())) {
                return;
            }
        }
        incumbent.offer(TimedRoute.schedule(operationIndex, runs));
    }

    /** Solves a group to optimality. Returns false if the whole search has ended instead. */
    private boolean solveGroup(TrainGroup group) {
        long others = proven - group.least();
        GroupIncumbent best = new GroupIncumbent(operationIndex, incumbent, group.trains(), runs, others);
        if (!group.parts().isEmpty()) {
            dives.join(group, best);
        }
        try (TreeSearch search = new TreeSearch(workspace, group, best)) {
            for (long round = 1; !search.advance(NODES_PER_ROUND); round++) {
                best.raiseBound(search.bound());
                if (incumbent.finished() || incumbent.limits().exceeded().isPresent()) {
                    return false;
                }
                // The longer the proof takes, the less likely it is that better runs are still to be found.
                dives.improve(group, best, (long) (NODES_PER_ROUND / Math.sqrt(1 + round / 10.0)));
            }
        }
        long optimum = best.cutoff();
        proven = others + optimum;
        partition.add(new TrainGroup(group.trains(), optimum, group.parts()));
        incumbent.raiseBound(proven);
        return !incumbent.finished();
    }
}
