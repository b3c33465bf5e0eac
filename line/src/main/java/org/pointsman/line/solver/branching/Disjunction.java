package org.pointsman.line.solver.branching;

import java.util.List;

/**
 * Why the trains' runs are no schedule, or cost more than the bound. Every schedule obeys one of the decisions.
 *
 * @param operation where it is, for one train
 * @param other the same for the other train, or the same operation
 */
record Disjunction(int operation, int other, long stamp, List<BranchingDecision> decisions) {}
