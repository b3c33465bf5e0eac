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
    private final Layout layout;
    private final Incumbent incumbent;
    private final Windows windows;
    private final Draft draft;
    private final Partition partition;
    private final Run[] runs;
    private long proven;

    private BranchAndBound(Layout layout, Windows windows, Incumbent incumbent) {
        this.layout = layout;
        this.windows = windows;
        this.incumbent = incumbent;
        Passages passages = new Passages(layout);
        draft = new Draft(layout, passages, windows);
        partition = new Partition(layout, passages);
        runs = new Run[layout.trains()];
        proven = windows.costs.total();
    }

    /** Runs until the incumbent is finished. */
    public static void solve(Problem problem, Incumbent incumbent) {
        Layout layout = new Layout(problem);
        Windows windows = new Windows(layout);
        if (!windows.propagate(Incumbent.NONE)) {
            incumbent.raiseBound(Incumbent.NONE);
            return;
        }
        windows.trail.commit();
        incumbent.raiseBound(windows.costs.total());
        if (!incumbent.finished()) {
            new BranchAndBound(layout, windows, incumbent).run();
        }
    }

    private void run() {
        for (int train = 0; train < runs.length; train++) {
            if (!settle(new Group(new int[] {train}, windows.costs.of(train), List.of()))) {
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

    /** Finds a group's best runs. Returns false if the incumbent is finished instead. */
    private boolean settle(Group group) {
        long others = proven - group.least();
        Best best = new Best(layout, incumbent, group.trains(), runs, others);
        if (!new TreeSearch(windows, draft, group, best, incumbent::finished).run()) {
            return false;
        }
        long optimum = best.cutoff();
        proven = others + optimum;
        partition.add(new Group(group.trains(), optimum, group.parts()));
        incumbent.raiseBound(proven);
        return !incumbent.finished();
    }
}
