/** Estimates for any task: subgoaling, the interval relaxation, and the plain distance to the goal. */
@NullMarked
package org.pointsman.planner.heuristic;

import org.jspecify.annotations.NullMarked;
