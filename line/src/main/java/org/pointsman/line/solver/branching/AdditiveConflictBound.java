package org.pointsman.line.solver.branching;

import java.util.Comparator;
import java.util.List;
import org.pointsman.line.solver.branching.ProbedDisjunction.Branch;

/**
 * A lower bound on how much several disjunctions together add to a node's cost. Summing their cheapest branches would
 * be wrong, because one wait of a train can resolve two conflicts. So each train's extra cost is treated as an axis of
 * which earlier disjunctions have claimed the part from 0 to {@code claimed[i]}, and a later disjunction counts only
 * what its branches force above that.
 *
 * <p><b>Proof.</b> Take any schedule below the node that beats the cutoff, and let x[i] be what train i costs in it
 * above its bound at the node. The invariant is that the sum of min(x[i], claimed[i]) is at least {@code total}. It
 * holds at first, when all of these are 0. Now a disjunction is added, and the gain is the least {@link #beyond} of its
 * branches. The schedule obeys one branch, so x[i] is at least that branch's extra[i] for all i. {@link #claim} splits
 * the gain into parts with claimed[i] + part[i] at most extra[i] wherever part[i] is positive, and raises claimed[i] by
 * at least part[i]. It does so for every branch, so it does not matter which one the schedule obeys. Hence each
 * min(x[i], claimed[i]) grows by at least part[i], and their sum by at least the gain. The sum of all x[i] is therefore
 * at least {@code total}.
 *
 * <p><b>Example.</b> Two conflicts are each resolved by delaying train A by 5 or train B by 5. The first claims 5 of
 * both trains and gains 5. The second forces nothing above that, so the bound stays 5, which delaying A achieves.
 */
final class AdditiveConflictBound {
    private long[] claimed;
    private long total;

    AdditiveConflictBound(List<ProbedDisjunction> probes, int trains) {
        claimed = new long[trains];
        probes.stream()
                .filter(probe -> leastIncrease(probe) > 0)
                .sorted(Comparator.comparingLong(AdditiveConflictBound::leastIncrease)
                        .reversed())
                .forEachOrdered(this::claim);
    }

    long total() {
        return total;
    }

    /** What a branch forces above the claimed costs. A schedule that obeys it adds at least this plus the total. */
    long beyond(Branch branch) {
        long sum = 0;
        for (int i = 0; i < claimed.length; i++) {
            sum += Math.max(0, branch.extra()[i] - claimed[i]);
        }
        return sum;
    }

    private static long leastIncrease(ProbedDisjunction probe) {
        long least = Long.MAX_VALUE;
        for (Branch branch : probe.branches()) {
            least = Math.min(least, branch.costIncrease());
        }
        return least;
    }

    /** Adds a disjunction's gain to the total, and claims enough of the trains' costs to cover it in every branch. */
    private void claim(ProbedDisjunction probe) {
        long gain = Long.MAX_VALUE;
        for (Branch branch : probe.branches()) {
            gain = Math.min(gain, beyond(branch));
        }
        long[] next = claimed.clone();
        for (Branch branch : probe.branches()) {
            long left = gain;
            for (int i = 0; i < claimed.length && left > 0; i++) {
                long part = Math.min(left, Math.max(0, branch.extra()[i] - claimed[i]));
                next[i] = Math.max(next[i], claimed[i] + part);
                left -= part;
            }
        }
        claimed = next;
        total += gain;
    }
}
