/**
 * Replays a plan and reports its first fault. Durative steps are replayed as the plan states them, without the
 * translations that the searches use, so the validator also checks those.
 *
 * <p>The default replay uses the search's Euler steps. The accurate replay integrates with the adaptive Runge-Kutta
 * 5(4) pair of Dormand and Prince (1980) and locates events by bisection, so it shows whether a plan depends on the
 * discretisation. Epsilon separation moves interfering steps apart, as PDDL 2.1 (Fox and Long, 2003) and the validator
 * VAL require, and is checked by an accurate replay.
 */
@NullMarked
package org.pointsman.planner.validation;

import org.jspecify.annotations.NullMarked;
