package org.pointsman.line.solver.branching;

import java.util.Comparator;
import java.util.List;
import org.pointsman.line.solver.branching.ProbedDisjunction.Branch;

/**
 * The least that several flaws add to the cost together. Each flaw adds its cheapest branch, but a train that waits
 * for one flaw may thereby settle another. So a train's extra cost counts only above what earlier flaws have claimed.
 */
final class AdditiveConflictBound {
    private long[] claimed;
    private long total;

    AdditiveConflictBound(List<ProbedDisjunction> trials, int trains) {
        claimed = new long[trains];
        trials.stream()
                .filter(trial -> leastRise(trial) > 0)
                .sorted(Comparator.comparingLong(AdditiveConflictBound::leastRise)
                        .reversed())
                .forEachOrdered(this::claim);
    }

    long total() {
        return total;
    }

    /** What a branch would add to the total. */
    long beyond(Branch branch) {
        long sum = 0;
        for (int i = 0; i < claimed.length; i++) {
            sum += Math.max(0, branch.extra()[i] - claimed[i]);
        }
        return sum;
    }

    private static long leastRise(ProbedDisjunction trial) {
        long least = Long.MAX_VALUE;
        for (Branch branch : trial.branches()) {
            least = Math.min(least, branch.rise());
        }
        return least;
    }

    /** Whichever branch is taken, the trains pay the gain out of the cost that is claimed here. */
    private void claim(ProbedDisjunction trial) {
        long gain = Long.MAX_VALUE;
        for (Branch branch : trial.branches()) {
            gain = Math.min(gain, beyond(branch));
        }
        long[] next = claimed.clone();
        for (Branch branch : trial.branches()) {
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
