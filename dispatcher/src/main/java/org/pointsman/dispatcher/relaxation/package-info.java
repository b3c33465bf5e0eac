/**
 * A lower bound from the Lagrangian relaxation of track capacity, as Brännlund, Lindberg, Nõu and Nilsson (1998) use it
 * for timetabling.
 *
 * <p><b>The idea.</b> Drop the rule that a segment takes one train at a time, and charge a price for each second on it
 * instead. Each service then takes its cheapest path by itself, which {@link PricedGraph} finds by dynamic programming
 * over time. In a valid plan no second is sold twice, so the trains pay at most what all seconds are worth together.
 * Hence the sum of the cheapest paths, less that worth, is a lower bound, whatever the prices are.
 *
 * <p><b>Prices.</b> A {@link Resource} raises the price of a second that the paths use more than once on average, and
 * lowers the others. {@link SegmentResources} keeps resources only where trains crowd, so that a whole day can be priced
 * second by second. The order of two trains at a portal is priced like a segment. In a long queue, prices are sought
 * on a coarser {@link TimeGrid}.
 *
 * <p><b>Cliques.</b> On average, two trains can share their routes so that no segment is overused, although each route
 * of one crosses each route of the other. {@link CliqueResources} finds such sets of moves, of which a plan has at most
 * one, and prices each set like a segment.
 *
 * <p><b>Why it stays a bound.</b> Everything else that is changed only relaxes the problem: connections are dropped, a
 * hold is cut short where it could overlap the same train's next one, and a service that splits or joins pays nothing.
 * Prices are sought on narrowed graphs, whose values prove nothing. {@link CapacityRelaxation} takes its bound from the
 * whole graphs, second by second.
 *
 * <p>{@link PricedBound} applies the same sum to a search state, so that the prices guide the move search.
 */
@NullMarked
package org.pointsman.dispatcher.relaxation;

import org.jspecify.annotations.NullMarked;
