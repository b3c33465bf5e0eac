package org.pointsman.line.solver.branching;

import java.util.List;
import org.pointsman.line.solver.branching.ProbedDisjunction.Branch;

/**
 * Chooses the disjunction to branch on. The score is the product rule of strong branching, weighted by how often its
 * operations were recently involved in failures, like variable activity in a SAT solver.
 */
final class BranchingRule {
    /** Each failure counts this much more than the one before. A higher value forgets old failures sooner. */
    private static final double ACTIVITY_GROWTH = 1.02;

    private static final double RESCALE_ABOVE = 1e100;
    /** Keeps a factor of 0 from hiding the others. */
    private static final double SMALL = 0.1;

    /** Lets the costliest branch break ties between disjunctions whose cheapest branches cost about the same. */
    private static final double COSTLIEST_WEIGHT = 0.05;

    private final double[] activity;
    private double activityIncrement = 1;

    BranchingRule(int operations) {
        activity = new double[operations];
    }

    /** Raises the activity of a disjunction all of whose branches failed. */
    void failed(Disjunction disjunction) {
        activity[disjunction.operation()] += activityIncrement;
        activity[disjunction.other()] += activityIncrement;
        activityIncrement *= ACTIVITY_GROWTH;
        if (activityIncrement > RESCALE_ABOVE) {
            for (int operation = 0; operation < activity.length; operation++) {
                activity[operation] /= activityIncrement;
            }
            activityIncrement = 1;
        }
    }

    /** The disjunction with the highest score. Ties go to the one that is earliest in time. */
    ProbedDisjunction choose(List<ProbedDisjunction> probes) {
        ProbedDisjunction chosen = probes.get(0);
        double top = 0;
        for (ProbedDisjunction probe : probes) {
            double score = score(probe);
            if (score > top
                    || (score == top
                            && probe.disjunction().stamp()
                                    < chosen.disjunction().stamp())) {
                top = score;
                chosen = probe;
            }
        }
        return chosen;
    }

    private double score(ProbedDisjunction probe) {
        long cheapest = Long.MAX_VALUE;
        long costliest = 0;
        for (Branch branch : probe.branches()) {
            cheapest = Math.min(cheapest, branch.costIncrease());
            costliest = Math.max(costliest, branch.costIncrease());
        }
        double conflictActivity = SMALL
                + (activity[probe.disjunction().operation()]
                                + activity[probe.disjunction().other()])
                        / activityIncrement;
        return (SMALL + cheapest + COSTLIEST_WEIGHT * costliest)
                * (SMALL + costliest)
                * conflictActivity
                * conflictActivity;
    }
}
