/**
 * Monte Carlo simulation of a station's plan under random delays.
 *
 * <p>A plan with fixed routes and orders is an event-activity network ({@link Precedences}), and delays spread through it
 * along the longest paths ({@link FixedOrderSimulation}). Each train's draws depend only on the seed, the day and its id,
 * so two plans are compared on common random numbers. The results are estimates with confidence intervals, not bounds.
 */
@NullMarked
package org.pointsman.dispatcher.stress;

import org.jspecify.annotations.NullMarked;
