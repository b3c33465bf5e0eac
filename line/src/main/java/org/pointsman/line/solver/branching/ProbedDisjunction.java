package org.pointsman.line.solver.branching;

import java.util.List;

/** A flaw, and those of its decisions that a trial has not ruled out. */
record ProbedDisjunction(Disjunction flaw, List<Branch> branches) {
    /**
     * A decision and its effect.
     *
     * @param bound the least that the group costs after it
     * @param extra what it adds to the least cost of each of the group's trains
     * @param rise the sum of these
     */
    record Branch(BranchingDecision decision, long bound, long[] extra, long rise) {}
}
