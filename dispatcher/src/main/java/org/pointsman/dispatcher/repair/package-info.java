/**
 * Plan repair, after Formica (2022), chapter 6. Trains that a disruption does not reach keep their moves, which is called
 * anchoring them. The others are inserted again among them by {@link Reinsertion}, and {@link DelayChainSearch} then
 * improves the result by local search. Neither gives a bound. The moves before {@code now} never change.
 */
@NullMarked
package org.pointsman.dispatcher.repair;

import org.jspecify.annotations.NullMarked;
