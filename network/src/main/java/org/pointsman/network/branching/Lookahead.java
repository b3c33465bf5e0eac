package org.pointsman.network.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Tries each decision of each flaw, to rule some out, to bound the cost and to choose the flaw to branch on. */
final class Lookahead {
    /** A decision that survived its trial, with the bound after it and the cost that it adds to each train. */
    record Branch(Decision decision, long bound, long rise, long[] extra) {}

    record Trial(Flaw flaw, List<Branch> branches) {}

    enum Verdict {
        FAILED,
        NARROWED,
        OPEN
    }

    private final Windows windows;
    private final Group group;
    private final int[] trains;
    private final long others;
    private final List<Trial> trials = new ArrayList<>();
    private final long[] base;
    private final long[] spent;
    private long bound;

    Lookahead(Windows windows, Group group) {
        this.windows = windows;
        this.group = group;
        trains = group.trains();
        others = windows.costs.total()
                - Arrays.stream(trains).mapToLong(windows.costs::of).sum();
        base = new long[trains.length];
        spent = new long[trains.length];
    }

    boolean apply(Decision decision, long cutoff) {
        decision.apply(windows);
        return windows.propagate(cutoff + others) && group.bound(windows.costs) < cutoff;
    }

    long bound() {
        return bound;
    }

    Verdict examine(List<Flaw> flaws, long cutoff) {
        trials.clear();
        boolean narrowed = false;
        for (int i = 0; i < trains.length; i++) {
            base[i] = windows.costs.of(trains[i]);
        }
        for (Flaw flaw : flaws) {
            List<Branch> branches = attempt(flaw, cutoff);
            if (branches.isEmpty()) {
                return Verdict.FAILED;
            } else if (branches.size() == 1) {
                apply(branches.get(0).decision(), cutoff);
                narrowed = true;
            } else {
                trials.add(new Trial(flaw, branches));
            }
        }
        if (narrowed) {
            return Verdict.NARROWED;
        }
        long sum = addUp();
        bound = Math.max(sum, group.bound(windows.costs));
        if (bound >= cutoff) {
            return Verdict.FAILED;
        }
        for (Trial trial : trials) {
            trial.branches().removeIf(branch -> sum + unspent(branch) >= cutoff);
            if (trial.branches().isEmpty()) {
                return Verdict.FAILED;
            } else if (trial.branches().size() == 1) {
                if (!apply(trial.branches().get(0).decision(), cutoff)) {
                    return Verdict.FAILED;
                }
                narrowed = true;
            }
        }
        return narrowed ? Verdict.NARROWED : Verdict.OPEN;
    }

    /** The branches of the flaw whose cheapest and dearest branch both cost most; of equals, the earliest. Cheapest first. */
    List<Branch> choose() {
        Trial best = Collections.max(
                trials, Comparator.comparingDouble(Lookahead::score).thenComparingLong(trial -> -trial.flaw()
                        .stamp()));
        best.branches().sort(Comparator.comparingLong(Branch::rise));
        return best.branches();
    }

    private static double score(Trial trial) {
        long low = Long.MAX_VALUE;
        long high = 0;
        for (Branch branch : trial.branches()) {
            low = Math.min(low, branch.rise());
            high = Math.max(high, branch.rise());
        }
        return (low + 0.1) * (high + 0.1);
    }

    private List<Branch> attempt(Flaw flaw, long cutoff) {
        List<Branch> branches = new ArrayList<>(flaw.decisions().size());
        long before = windows.costs.total();
        for (Decision decision : flaw.decisions()) {
            int mark = windows.trail.mark();
            if (apply(decision, cutoff)) {
                long[] extra = new long[trains.length];
                for (int i = 0; i < trains.length; i++) {
                    extra[i] = windows.costs.of(trains[i]) - base[i];
                }
                branches.add(new Branch(decision, group.bound(windows.costs), windows.costs.total() - before, extra));
            }
            windows.trail.undo(mark);
        }
        return branches;
    }

    private long addUp() {
        Arrays.fill(spent, 0);
        long sum = windows.costs.total() - others;
        trials.sort(Comparator.comparingLong(trial -> -gain(trial)));
        for (Trial trial : trials) {
            long gain = gain(trial);
            if (gain == 0) {
                continue;
            }
            sum += gain;
            long[] next = spent.clone();
            for (Branch branch : trial.branches()) {
                long left = gain;
                for (int i = 0; i < trains.length && left > 0; i++) {
                    long taken = Math.min(left, Math.max(0, branch.extra()[i] - spent[i]));
                    next[i] = Math.max(next[i], spent[i] + taken);
                    left -= taken;
                }
            }
            System.arraycopy(next, 0, spent, 0, next.length);
        }
        return sum;
    }

    private long gain(Trial trial) {
        long gain = Long.MAX_VALUE;
        for (Branch branch : trial.branches()) {
            gain = Math.min(gain, unspent(branch));
        }
        return gain;
    }

    private long unspent(Branch branch) {
        long sum = 0;
        for (int i = 0; i < trains.length; i++) {
            sum += Math.max(0, branch.extra()[i] - spent[i]);
        }
        return sum;
    }
}
