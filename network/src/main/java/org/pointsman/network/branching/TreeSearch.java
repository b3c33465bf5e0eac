package org.pointsman.network.branching;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.pointsman.network.branching.Lookahead.Branch;
import org.pointsman.network.branching.Lookahead.Verdict;

/** Depth-first search for the cheapest runs of one group. It leaves the windows as it found them. */
final class TreeSearch {
    private record Node(int mark, long bound, Iterator<Branch> branches) {}

    private static final int MOST_FLAWS = 256;

    private final Windows windows;
    private final Draft draft;
    private final Group group;
    private final Best best;
    private final BooleanSupplier stop;
    private final Lookahead lookahead;
    private final Deque<Node> path = new ArrayDeque<>();
    private boolean stopped;

    TreeSearch(Windows windows, Draft draft, Group group, Best best, BooleanSupplier stop) {
        this.windows = windows;
        this.draft = draft;
        this.group = group;
        this.best = best;
        this.stop = stop;
        lookahead = new Lookahead(windows, group);
    }

    /** Returns whether it has ruled out everything below the cutoff. */
    boolean run() {
        int root = windows.trail.mark();
        expand(group.bound(windows.costs));
        if (!path.isEmpty()) {
            best.raiseBound(path.element().bound());
        }
        while (!path.isEmpty() && !stopped) {
            Node node = path.element();
            if (!node.branches().hasNext() || node.bound() >= best.cutoff()) {
                path.pop();
                continue;
            }
            windows.trail.undo(node.mark());
            Branch branch = node.branches().next();
            if (lookahead.apply(branch.decision(), best.cutoff())) {
                expand(Math.max(node.bound(), branch.bound()));
            }
        }
        windows.trail.undo(root);
        return !stopped;
    }

    private void expand(long bound) {
        Verdict verdict = Verdict.NARROWED;
        while (verdict == Verdict.NARROWED && bound < best.cutoff()) {
            if (stop.getAsBoolean()) {
                stopped = true;
                return;
            }
            List<Flaw> flaws = draft.draw(group.trains());
            if (draft.isValid()) {
                best.offer(draft::run);
            }
            if (flaws.isEmpty()) {
                return;
            }
            verdict = lookahead.examine(flaws.subList(0, Math.min(flaws.size(), MOST_FLAWS)), best.cutoff());
        }
        if (verdict == Verdict.OPEN) {
            path.push(new Node(
                    windows.trail.mark(),
                    Math.max(bound, lookahead.bound()),
                    lookahead.choose().iterator()));
        }
    }
}
