/**
 * Domain-independent planning of a ground task: a first plan, then better plans, then a proof of optimality.
 *
 * <p>The first plan comes from a portfolio of greedy best-first searches. It is shortened in steps by action
 * elimination (Nakhost and Müller, 2010), and in time by further searches under its makespan and by stochastic hill
 * climbing around a long wait. These prove nothing, and every plan of theirs is replayed before it is kept. Better
 * plans come from restarting weighted A* (Richter, Thayer and Ruml, 2010). The last search is A* with the admissible
 * heuristic h-max.
 *
 * <p>Both proofs hold for plans whose actions lie on the grid of the time step. A task is unsolvable when a complete
 * search has exhausted its states: one that generates every action and every single time step, and prunes only
 * duplicates and proven dead ends. A plan is optimal when a complete search for a cheaper plan ends without one. That
 * search prunes by the cost so far only if {@code OperatorCosts} has shown that no operator can lower the cost.
 * Otherwise it prunes nothing, and in a task with time it claims nothing.
 */
@NullMarked
package org.pointsman.planner.general;

import org.jspecify.annotations.NullMarked;
