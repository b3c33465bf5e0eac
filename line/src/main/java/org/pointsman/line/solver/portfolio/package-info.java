/**
 * An algorithm portfolio: it runs an exact solver and simulated annealing side by side on one shared incumbent. The
 * annealing's schedules prune the exact search, and only a lower bound that reaches the incumbent's cost makes a result
 * optimal. Every schedule passes the independent checker before it is returned.
 */
@NullMarked
package org.pointsman.line.solver.portfolio;

import org.jspecify.annotations.NullMarked;
