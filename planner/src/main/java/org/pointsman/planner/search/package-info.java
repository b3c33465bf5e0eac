/**
 * Forward state-space search over a ground task, with time discretised into steps. A successor either applies an action
 * or lets time pass.
 *
 * <p>{@link org.pointsman.planner.search.AStar} is A* (Hart, Nilsson and Raphael, 1968) with reopening, and becomes a
 * beam search when it is given a width. With an admissible heuristic and a cost that never falls, its first plan is
 * optimal on the grid. It reports the lowest f-value that the width or a pruning rule has cut, which bounds the cost of
 * every plan that was missed.
 *
 * <p>{@link org.pointsman.planner.search.GreedySearch} is greedy best-first search with deferred evaluation and a
 * boosted queue of helpful actions (Richter and Helmert, 2009), lookahead (Vidal, 2004), a novelty queue (Katz,
 * Lipovetzky, Moshkovich and Tuisov, 2017) and type-based exploration (Xie, Müller, Holte and Imai, 2014). Every node
 * also enters the main queue, so these techniques change the order of expansion but lose no plan. A goal agenda
 * (Koehler and Hoffmann, 2000), dominance pruning, and repeating an action in place of applying it once can lose plans,
 * so a search that uses one of them never reports a task as unsolvable.
 *
 * <p>Nodes are numbers that index parallel arrays. Duplicate detection ignores the fluents that no condition or effect
 * reads, since states that differ only in those have the same continuations.
 */
@NullMarked
package org.pointsman.planner.search;

import org.jspecify.annotations.NullMarked;
