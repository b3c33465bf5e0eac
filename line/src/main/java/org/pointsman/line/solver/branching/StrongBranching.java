package org.pointsman.line.solver.branching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.pointsman.line.solver.branching.ProbedDisjunction.Branch;

/** Probes each decision of each disjunction, to rule some out, to tighten the bound and to choose where to branch. */
final class StrongBranching {
    enum Verdict {
        /** Nothing below the cutoff is left. */
        FAILED,
        /** The node must be solved again, usually because disjunctions with only one branch left have been decided. */
        AGAIN,
        /** The node needs branching. */
        OPEN
    }

    /** The most disjunctions probed at a node. More give a better bound and choice, but make each node slower. */
    private static final int MAX_PROBED = 256;

    private final TimeWindows windows;
    private final BranchingRule branchingRule;
    private final TrainGroup group;
    private final BooleanSupplier stop;
    private final int[] trains;
    private final long others;
    private final List<ProbedDisjunction> probes = new ArrayList<>();
    private final long[] before;
    private long bound;

    StrongBranching(TimeWindows windows, BranchingRule branchingRule, TrainGroup group, BooleanSupplier stop) {
        this.windows = windows;
        this.branchingRule = branchingRule;
        this.group = group;
        this.stop = stop;
        trains = group.trains();
        long own = 0;
        for (int train : trains) {
            own += windows.costs.of(train);
        }
        others = windows.costs.total() - own;
        before = new long[trains.length];
    }

    /** Returns false if nothing below the cutoff is left. Then the changes must be undone. */
    boolean apply(BranchingDecision decision, long cutoff) {
        decision.apply(windows);
        return windows.propagate(cutoff + others) && group.bound(windows.costs) < cutoff;
    }

    Verdict examine(List<Disjunction> disjunctions, long cutoff) {
        probes.clear();
        for (int i = 0; i < trains.length; i++) {
            before[i] = windows.costs.of(trains[i]);
        }
        Verdict verdict = Verdict.OPEN;
        for (Disjunction disjunction : disjunctions.subList(0, Math.min(disjunctions.size(), MAX_PROBED))) {
            if (stop.getAsBoolean()) {
                return Verdict.AGAIN;
            }
            ProbedDisjunction probe = probe(disjunction, cutoff);
            if (probe.branches().size() > 1) {
                probes.add(probe);
            } else if (force(probe, cutoff)) {
                verdict = Verdict.AGAIN;
            } else {
                branchingRule.failed(disjunction);
                return Verdict.FAILED;
            }
        }
        // Extra costs add up only if they were all measured in the same windows.
        return verdict == Verdict.OPEN ? addUp(cutoff) : verdict;
    }

    /** The least that an open node costs. */
    long bound() {
        return bound;
    }

    /** An open node's branches, the cheapest first. */
    List<Branch> branches() {
        List<Branch> branches = branchingRule.choose(probes).branches();
        branches.sort(Comparator.comparingLong(Branch::costIncrease));
        return branches;
    }

    private Verdict addUp(long cutoff) {
        AdditiveConflictBound additive = new AdditiveConflictBound(probes, trains.length);
        long sum = windows.costs.total() - others + additive.total();
        bound = Math.max(sum, group.bound(windows.costs));
        if (bound >= cutoff) {
            return Verdict.FAILED;
        }
        Verdict verdict = Verdict.OPEN;
        for (ProbedDisjunction probe : probes) {
            probe.branches().removeIf(branch -> sum + additive.beyond(branch) >= cutoff);
            if (probe.branches().size() <= 1) {
                if (!force(probe, cutoff)) {
                    return Verdict.FAILED;
                }
                verdict = Verdict.AGAIN;
            }
        }
        return verdict;
    }

    private boolean force(ProbedDisjunction probe, long cutoff) {
        return !probe.branches().isEmpty() && apply(probe.branches().get(0).decision(), cutoff);
    }

    private ProbedDisjunction probe(Disjunction disjunction, long cutoff) {
        List<Branch> branches = new ArrayList<>(disjunction.decisions().size());
        long total = windows.costs.total();
        for (BranchingDecision decision : disjunction.decisions()) {
            int mark = windows.trail.mark();
            if (apply(decision, cutoff)) {
                long[] extra = new long[trains.length];
                for (int i = 0; i < trains.length; i++) {
                    extra[i] = windows.costs.of(trains[i]) - before[i];
                }
                branches.add(new Branch(decision, group.bound(windows.costs), extra, windows.costs.total() - total));
            }
            windows.trail.undo(mark);
        }
        return new ProbedDisjunction(disjunction, branches);
    }
}
