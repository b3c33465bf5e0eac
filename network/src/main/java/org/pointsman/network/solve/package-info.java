/** Picks the solvers for a problem, runs them, and checks what they find. */
@NullMarked
package org.pointsman.network.solve;

import org.jspecify.annotations.NullMarked;
