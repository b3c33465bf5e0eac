/** Conflict-driven branch and bound over routes and orders. */
@NullMarked
package org.pointsman.line.solver.branching;

import org.jspecify.annotations.NullMarked;
