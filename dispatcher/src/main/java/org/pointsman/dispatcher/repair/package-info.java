/**
 * The first plan of a repair, after Formica (2022), chapter 6, and the account of what it changes.
 *
 * <p>Trains that a disruption does not reach keep their moves, which is called anchoring them. A few others are inserted
 * again among them by {@link Reinsertion}; many are planned window by window. The optimiser then improves that plan and
 * bounds it, with a penalty for each changed train in its cost. Where it does not run, as on the PDDL+ engine,
 * {@link DelayChainSearch} improves the plan instead. The moves before {@code now} never change.
 */
@NullMarked
package org.pointsman.dispatcher.repair;

import org.jspecify.annotations.NullMarked;
