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
    private final NodeRelaxation relaxation;
    private final TrainGroup group;
    private final GroupIncumbent best;
    private final StrongBranching strongBranching;
    private final int root;
    private final Deque<Node> path = new ArrayDeque<>();
    private boolean expanding = true;
    private long bound;
    private long nodes;

    TreeSearch(SearchWorkspace workspace, TrainGroup group, GroupIncumbent best) {
        windows = workspace.windows();
        relaxation = workspace.relaxation();
        this.group = group;
        this.best = best;
        strongBranching = new StrongBranching(windows, workspace.branchingRule(), group, best::isSearchOver);
        root = windows.trail.mark();
        bound = group.bound(windows.costs);
    }

    /** Searches at most so many more nodes. Returns whether it has ruled out everything below the cutoff. */
    boolean advance(long more) {
        long end = nodes + more;
        while (expanding || !path.isEmpty()) {
            if (nodes == end || best.isSearchOver()) {
                return false;
            } else if (expanding) {
                expanding = bound < best.cutoff() && examine();
            } else {
                descend(path.element());
            }
        }
        return true;
    }

    long nodes() {
        return nodes;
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
        expanding = strongBranching.apply(branch.decision(), best.cutoff());
    }

    /** Solves the current node's relaxation. Returns whether the node must be solved again. */
    private boolean examine() {
        nodes++;
        List<Disjunction> disjunctions = relaxation.solve(group.trains());
        if (relaxation.isValid()) {
            best.offer(relaxation::run);
        }
        Verdict verdict =
                disjunctions.isEmpty() ? Verdict.FAILED : strongBranching.examine(disjunctions, best.cutoff());
        if (verdict == Verdict.OPEN) {
            path.push(new Node(
                    windows.trail.mark(),
                    Math.max(bound, strongBranching.bound()),
                    strongBranching.branches().iterator()));
        }
        return verdict == Verdict.AGAIN;
    }
}
