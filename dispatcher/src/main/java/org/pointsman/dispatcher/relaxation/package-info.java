/**
 * A lower bound that sees a queue: the Lagrangian relaxation of track capacity, as Brännlund, Lindberg, Nõu and Nilsson
 * (1998) use it for timetabling.
 *
 * <p><b>The idea.</b> Drop the rule that a segment takes one train at a time, and charge a price for each second on it
 * instead. Each service then takes its cheapest path by itself, which {@link PricedGraph} finds by dynamic programming over
 * time. In a valid plan no second is sold twice, so the trains pay at most what all seconds are worth together. Hence the
 * sum of the cheapest paths, less that worth, is a lower bound, whatever the prices are. {@link VolumeAlgorithm} looks for
 * prices that make it high: they rise where trains crowd, as at the last platforms that are open.
 *
 * <p><b>Why it stays a bound.</b> Everything else that is changed only relaxes the problem: trains may pass one another at
 * a portal, connections are dropped, and a hold is cut short where it could overlap the same train's next one. Prices are
 * sought on a coarse grid of time, whose values are estimates. Only {@link CapacityRelaxation#bound}, which works second by
 * second, is a proof.
 */
@NullMarked
package org.pointsman.dispatcher.relaxation;

import org.jspecify.annotations.NullMarked;
