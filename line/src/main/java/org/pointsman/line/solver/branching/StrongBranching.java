package org.pointsman.line.solver.branching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.pointsman.line.solver.branching.ProbedDisjunction.Branch;

/** Tries each decision of each flaw, to rule some out, to bound the cost and to choose the flaw to branch on. */
final class StrongBranching {
    enum Verdict {
        /** Nothing below the cutoff is left. */
        FAILED,
        /** The node needs another look, as a rule because flaws with one branch left have been decided. */
        AGAIN,
        /** It takes branching. */
        OPEN
    }

    private static final int MOST_FLAWS = 256;

    private final TimeWindows windows;
    private final BranchingRule priorities;
    private final TrainGroup group;
    private final BooleanSupplier stop;
    private final int[] trains;
    private final long others;
    private final List<ProbedDisjunction> trials = new ArrayList<>();
    private final long[] before;
    private long bound;

    StrongBranching(TimeWindows windows, BranchingRule priorities, TrainGroup group, BooleanSupplier stop) {
        this.windows = windows;
        this.priorities = priorities;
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

    Verdict examine(List<Disjunction> flaws, long cutoff) {
        trials.clear();
        for (int i = 0; i < trains.length; i++) {
            before[i] = windows.costs.of(trains[i]);
        }
        Verdict verdict = Verdict.OPEN;
        for (Disjunction flaw : flaws.subList(0, Math.min(flaws.size(), MOST_FLAWS))) {
            if (stop.getAsBoolean()) {
                return Verdict.AGAIN;
            }
            ProbedDisjunction trial = attempt(flaw, cutoff);
            if (trial.branches().size() > 1) {
                trials.add(trial);
            } else if (force(trial, cutoff)) {
                verdict = Verdict.AGAIN;
            } else {
                priorities.failed(flaw);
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
        List<Branch> branches = priorities.choose(trials).branches();
        branches.sort(Comparator.comparingLong(Branch::rise));
        return branches;
    }

    private Verdict addUp(long cutoff) {
        AdditiveConflictBound surcharge = new AdditiveConflictBound(trials, trains.length);
        long sum = windows.costs.total() - others + surcharge.total();
        bound = Math.max(sum, group.bound(windows.costs));
        if (bound >= cutoff) {
            return Verdict.FAILED;
        }
        Verdict verdict = Verdict.OPEN;
        for (ProbedDisjunction trial : trials) {
            trial.branches().removeIf(branch -> sum + surcharge.beyond(branch) >= cutoff);
            if (trial.branches().size() <= 1) {
                if (!force(trial, cutoff)) {
                    return Verdict.FAILED;
                }
                verdict = Verdict.AGAIN;
            }
        }
        return verdict;
    }

    private boolean force(ProbedDisjunction trial, long cutoff) {
        return !trial.branches().isEmpty() && apply(trial.branches().get(0).decision(), cutoff);
    }

    private ProbedDisjunction attempt(Disjunction flaw, long cutoff) {
        List<Branch> branches = new ArrayList<>(flaw.decisions().size());
        long total = windows.costs.total();
        for (BranchingDecision decision : flaw.decisions()) {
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
        return new ProbedDisjunction(flaw, branches);
    }
}
