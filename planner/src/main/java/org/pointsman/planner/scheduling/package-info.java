/**
 * Plans tasks with durative actions and timed literals, but without continuous change, by planning first and scheduling
 * afterwards.
 *
 * <p>Each durative action is compressed into one instantaneous action, unless other actions need to run inside it; then
 * its start and its end stay separate (snap actions). The resulting task has no time, and the ordinary portfolio solves
 * it. The plan is then turned into a partial order, in which only happenings that interfere are ordered, and each is
 * given its earliest time in a simple temporal network (Dechter, Meiri and Pearl, 1991), as in POPF (Coles, Coles, Fox
 * and Long, 2010). Facts that only timed literals change become time windows, as in LPG-td (Gerevini, Saetti and
 * Serina, 2006). Where there are windows or snap actions, the network is also kept during the search, and prunes the
 * paths that cannot be scheduled.
 *
 * <p>Every schedule that respects the partial order gives each happening the values that it saw in the sequence, so it
 * is valid. The method is incomplete, however, and proves nothing: when it fails, the caller falls back on the search
 * over time steps.
 */
@NullMarked
package org.pointsman.planner.scheduling;

import org.jspecify.annotations.NullMarked;
