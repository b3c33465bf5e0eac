/** Dynamic discretisation discovery for fixed routes, solved as MaxSAT. */
@NullMarked
package org.pointsman.line.solver.discretisation;

import org.jspecify.annotations.NullMarked;
