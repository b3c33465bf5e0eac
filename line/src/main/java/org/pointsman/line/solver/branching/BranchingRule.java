package org.pointsman.line.solver.branching;

import java.util.List;
import org.pointsman.line.solver.branching.ProbedDisjunction.Branch;

/** Chooses the flaw to branch on: one whose branches all cost much, at a place where the search has lately failed. */
final class BranchingRule {
    private static final double RECENCY = 1.02;
    private static final double RESCALE_ABOVE = 1e100;
    /** Keeps a factor of 0 from hiding the others. */
    private static final double SMALL = 0.1;

    private static final double DEAREST_SHARE = 0.05;

    private final double[] failures;
    private double newest = 1;

    BranchingRule(int operations) {
        failures = new double[operations];
    }

    /** Notes a flaw that had no branch left. */
    void failed(Disjunction flaw) {
        failures[flaw.operation()] += newest;
        failures[flaw.other()] += newest;
        newest *= RECENCY;
        if (newest > RESCALE_ABOVE) {
            for (int operation = 0; operation < failures.length; operation++) {
                failures[operation] /= newest;
            }
            newest = 1;
        }
    }

    /** Of equals, the earliest. */
    ProbedDisjunction choose(List<ProbedDisjunction> trials) {
        ProbedDisjunction chosen = trials.get(0);
        double top = 0;
        for (ProbedDisjunction trial : trials) {
            double score = score(trial);
            if (score > top
                    || (score == top && trial.flaw().stamp() < chosen.flaw().stamp())) {
                top = score;
                chosen = trial;
            }
        }
        return chosen;
    }

    private double score(ProbedDisjunction trial) {
        long cheapest = Long.MAX_VALUE;
        long dearest = 0;
        for (Branch branch : trial.branches()) {
            cheapest = Math.min(cheapest, branch.rise());
            dearest = Math.max(dearest, branch.rise());
        }
        double blame = SMALL
                + (failures[trial.flaw().operation()] + failures[trial.flaw().other()]) / newest;
        return (SMALL + cheapest + DEAREST_SHARE * dearest) * (SMALL + dearest) * blame * blame;
    }
}
