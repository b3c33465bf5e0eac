/**
 * Dynamic discretisation discovery (DDD) for trains with fixed routes, solved as incremental MaxSAT. The method follows
 * Luteberget, "Dynamic time discretization for train scheduling" (2024). The MaxSAT algorithm is the core-guided OLL.
 *
 * <p>Each start time is known only to lie in one of a few intervals, and is charged as if it were the interval's
 * beginning. The solver finds a cheapest assignment of this relaxation, computes the true earliest times under the
 * train orders that it chose, and adds what the relaxation missed: a time point, a cost step, an ordering variable for
 * two trains that collide, or a clause against a cycle of waiting. It repeats that until nothing is missed.
 *
 * <p><b>Invariants.</b> Every clause holds in every valid schedule that is cheaper than the incumbent. The penalties
 * that a schedule incurs never exceed its true cost. Clauses and penalties are only ever added, so cores and learnt
 * clauses stay valid.
 *
 * <p><b>Why the bound holds.</b> By the first two invariants the formula is a relaxation, so the weight of its cores is
 * a lower bound for every schedule that would improve on the incumbent. When an optimal assignment's earliest times
 * break no rule and cost no more than it pays, they are a schedule whose cost equals the bound. An empty core proves
 * that nothing cheaper than the incumbent exists.
 */
@NullMarked
package org.pointsman.line.solver.discretisation;

import org.jspecify.annotations.NullMarked;
