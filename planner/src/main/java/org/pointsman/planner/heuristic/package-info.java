/**
 * Domain-independent heuristics for numeric and hybrid tasks. A process is treated as an action that lasts one time
 * step, and an event as an action that is nearly free.
 *
 * <p>The subgoaling relaxation (Scala, Haslum, Thiébaux and Ramírez, 2016 and 2020) treats each literal and each
 * inequality as a subgoal that is achieved independently, by repeating one operator. Dijkstra's algorithm on an AND/OR
 * graph gives h-add, h-max and the multi-repetition relaxed plan h-mrp. The additive interval-based relaxation AIBR, by
 * the same authors (2016), gives each fluent an interval that only grows.
 *
 * <p>Both relaxations only add behaviour, so an infinite estimate proves a dead end. Only h-max is admissible. Any plan
 * must reach the precondition of some achiever of a subgoal and apply it once, and must close the whole gap at no
 * better than the best ratio of cost to gain. h-max takes the greater of these two lower bounds, and the greatest over
 * the subgoals of a conjunction.
 */
@NullMarked
package org.pointsman.planner.heuristic;

import org.jspecify.annotations.NullMarked;
