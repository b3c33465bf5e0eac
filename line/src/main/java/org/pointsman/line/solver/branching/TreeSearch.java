package org.pointsman.line.solver.branching;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.pointsman.line.solver.branching.ProbedDisjunction.Branch;
import org.pointsman.line.solver.branching.StrongBranching.Verdict;

/** Depth-first search for the cheapest runs of one group, within the windows as they are. It can pause. */
final class TreeSearch implements AutoCloseable {
    private record Node(int mark, long bound, Iterator<Branch> branches) {}

    private final TimeWindows windows;
    private final NodeRelaxation draft;
    private final TrainGroup group;
    private final GroupIncumbent best;
    private final StrongBranching lookahead;
    private final int root;
    private final Deque<Node> path = new ArrayDeque<>();
    private boolean expanding = true;
    private long bound;
    private long drafts;

    TreeSearch(SearchWorkspace workspace, TrainGroup group, GroupIncumbent best) {
        windows = workspace.windows();
        draft = workspace.draft();
        this.group = group;
        this.best = best;
        lookahead = new StrongBranching(windows, workspace.priorities(), group, best::isMoot);
        root = windows.trail.mark();
        bound = group.bound(windows.costs);
    }

    /** Goes on for at most so many more drafts. Returns whether it has ruled out everything below the cutoff. */
    boolean advance(long more) {
        long end = drafts + more;
        while (expanding || !path.isEmpty()) {
            if (drafts == end || best.isMoot()) {
                return false;
            } else if (expanding) {
                expanding = bound < best.cutoff() && examine();
            } else {
                descend(path.element());
            }
        }
        return true;
    }

    long drafts() {
        return drafts;
    }

    /** The bound of the root. */
    long bound() {
        return path.isEmpty() ? bound : path.getLast().bound();
    }

    /** Leaves the windows as they were. */
    @Override
    public void close() {
        windows.trail.undo(root);
    }

    private void descend(Node node) {
        if (!node.branches().hasNext() || node.bound() >= best.cutoff()) {
            path.pop();
            return;
        }
        windows.trail.undo(node.mark());
        Branch branch = node.branches().next();
        bound = Math.max(node.bound(), branch.bound());
        expanding = lookahead.apply(branch.decision(), best.cutoff());
    }

    /** Returns whether the node needs another look. */
    private boolean examine() {
        drafts++;
        List<Disjunction> flaws = draft.draw(group.trains());
        if (draft.isValid()) {
            best.offer(draft::run);
        }
        Verdict verdict = flaws.isEmpty() ? Verdict.FAILED : lookahead.examine(flaws, best.cutoff());
        if (verdict == Verdict.OPEN) {
            path.push(new Node(
                    windows.trail.mark(),
                    Math.max(bound, lookahead.bound()),
                    lookahead.branches().iterator()));
        }
        return verdict == Verdict.AGAIN;
    }
}
