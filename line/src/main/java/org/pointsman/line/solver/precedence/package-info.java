/**
 * The disjunctive-graph view of a problem that both exact solvers use. A <em>passage</em> is a stretch of operations in
 * which one train holds a resource without a break, so two passages over one resource need one ordering decision and
 * not one for each pair of operations. A <em>stamp</em> is a time with a rank inside its instant; see {@link
 * org.pointsman.line.solver.precedence.RankedTime}.
 */
@NullMarked
package org.pointsman.line.solver.precedence;

import org.jspecify.annotations.NullMarked;
