package org.pointsman.network.branching;

import java.util.List;
import java.util.Optional;
import org.pointsman.network.model.Problem;
import org.pointsman.network.precedence.Layout;
import org.pointsman.network.precedence.Passages;
import org.pointsman.network.precedence.Run;
import org.pointsman.network.search.Incumbent;

/**
 * Conflict-driven branch and bound for the whole model. It solves each train alone, then merges groups whose best runs
 * conflict and solves them again, until none do. The groups' optima add up to a lower bound at every stage.
 */
public final class BranchAndBound {
    private static final int DRAFTS_PER_ROUND = 200;

    private final Layout layout;
    private final Incumbent incumbent;
    private final Workspace workspace;
    private final Dives dives;
    private final Partition partition;
    private final Run[] runs;
    private long proven;

    private BranchAndBound(Layout layout, Passages passages, Workspace workspace, Incumbent incumbent) {
        this.layout = layout;
        this.workspace = workspace;
        this.incumbent = incumbent;
        runs = new Run[layout.trains()];
        dives = new Dives(layout, passages, Workspace.of(layout, passages).orElseThrow(), runs);
        partition = new Partition(layout, passages);
        proven = workspace.windows().costs.total();
    }

    /** Runs until the incumbent is finished or memory is short. */
    public static void solve(Problem problem, Incumbent incumbent) {
        Layout layout = new Layout(problem);
        Passages passages = new Passages(layout);
        Optional<Workspace> workspace = Workspace.of(layout, passages);
        incumbent.raiseBound(workspace.map(root -> root.windows().costs.total()).orElse(Incumbent.NONE));
        if (!incumbent.finished()) {
            new BranchAndBound(layout, passages, workspace.orElseThrow(), incumbent).run();
        }
    }

    private void run() {
        for (int train = 0; train < runs.length; train++) {
            if (!settle(new Group(new int[] {train}, workspace.windows().costs.of(train), List.of()))) {
                return;
            }
        }
        for (Optional<Group> next = partition.nextMerger(runs); next.isPresent(); next = partition.nextMerger(runs)) {
            if (!settle(next.get())) {
                return;
            }
        }
        incumbent.offer(Run.schedule(layout, runs));
    }

    /** Finds a group's best runs. Returns false if the whole search has ended instead. */
    private boolean settle(Group group) {
        long others = proven - group.least();
        Best best = new Best(layout, incumbent, group.trains(), runs, others);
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
        partition.add(new Group(group.trains(), optimum, group.parts()));
        incumbent.raiseBound(proven);
        return !incumbent.finished();
    }
}
