/** Picks the solvers for a problem, runs them, and checks what they find. */
@NullMarked
package org.pointsman.line.solver.portfolio;

import org.jspecify.annotations.NullMarked;
