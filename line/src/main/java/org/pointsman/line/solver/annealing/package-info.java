/** The anytime solver: trains are inserted one by one, then taken out and inserted again in small groups. */
@NullMarked
package org.pointsman.line.solver.annealing;

import org.jspecify.annotations.NullMarked;
