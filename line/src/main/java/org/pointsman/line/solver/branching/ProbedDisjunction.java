package org.pointsman.line.solver.branching;

import java.util.List;

/** A disjunction with those of its decisions that probing has not ruled out. */
record ProbedDisjunction(Disjunction disjunction, List<Branch> branches) {
    /**
     * A decision and its effect.
     *
     * @param bound the least that the group costs after it
     * @param extra what it adds to the least cost of each of the group's trains
     * @param costIncrease the sum of these
     */
    record Branch(BranchingDecision decision, long bound, long[] extra, long costIncrease) {}
}
