/** What the exact solvers share: trains' passages through resources, and the times that an order of them implies. */
@NullMarked
package org.pointsman.line.solver.precedence;

import org.jspecify.annotations.NullMarked;
