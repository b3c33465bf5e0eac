package org.pointsman.line.solver.branching;

import java.util.List;

/**
 * A reason why the relaxed runs are invalid or cost more than the bound, with the ways to resolve it. Every valid
 * schedule obeys at least one of the decisions.
 *
 * @param operation where it occurs, for one train
 * @param other where it occurs for the other train, or the same operation if only one train is involved
 */
record Disjunction(int operation, int other, long stamp, List<BranchingDecision> decisions) {}
