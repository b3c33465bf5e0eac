/**
 * Depth-first branch and bound on the disjunctive graph, with conflicts found lazily, as in conflict-based search for
 * multi-agent path finding. It handles the whole model, including the choice of routes.
 *
 * <p>At each node every train takes its shortest path within the current time windows and ignores the others. Each
 * conflict in that relaxed solution gives a <em>disjunction</em>: a few decisions, at least one of which every valid
 * schedule obeys. Strong branching probes each decision, fixes those without an alternative, and picks the disjunction
 * to branch on. Around that search runs independence detection: trains are solved alone, and two groups are merged and
 * solved again only if their optimal runs conflict. Diving heuristics supply good runs early.
 *
 * <p><b>Invariants.</b> An operation's earliest start is never later than its start in any schedule that obeys the
 * decisions taken so far. All search state lives on a trail, so backtracking restores it exactly.
 *
 * <p><b>Why the bound holds.</b> Costs never fall with time, so a train's cheapest open route at the earliest starts
 * bounds its cost. Removing trains never makes the others costlier, so the optima of disjoint groups add up to a bound
 * for their union. The cheapest branches of several disjunctions are added on top without counting any delay twice;
 * {@code AdditiveConflictBound} has that proof. A node is pruned only when such a bound reaches the incumbent's cost,
 * so an exhausted search is a proof.
 */
@NullMarked
package org.pointsman.line.solver.branching;

import org.jspecify.annotations.NullMarked;
