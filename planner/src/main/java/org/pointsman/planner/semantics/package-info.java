/**
 * The discretised semantics of PDDL+ (Fox and Long, 2006), which the search and the validator share.
 *
 * <p>Time passes by forward Euler steps. In the initial state, after every action and after every step of time, the
 * enabled events fire in the task's order until none is enabled; the state is then called settled. Goals and
 * constraints are tested only in settled states. Effects read the old state, and deletes come before adds.
 *
 * <p>While all rates are constant, Euler's method is exact, so many steps can be taken at once. The delta queue
 * computes the first step at which any condition can change its truth. Jumping there gives the same state as stepping
 * there, because nothing can fire, start or stop in between.
 */
@NullMarked
package org.pointsman.planner.semantics;

import org.jspecify.annotations.NullMarked;
