/** Anytime optimisation: the exact strategy on the move engine, and the thesis's strategies on the PDDL+ engine. */
@NullMarked
package org.pointsman.dispatcher.optimise;

import org.jspecify.annotations.NullMarked;
