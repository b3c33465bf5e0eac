/**
 * How a station's plan fares on days that do not go to plan: on random ones ({@link StressStudy}), and on one that really
 * happened ({@link DayReplay}).
 *
 * <p>A plan with fixed routes and orders is an event-activity network ({@link Precedences}), and delays spread through it
 * along the longest paths ({@link FixedOrderSimulation}). A dispatcher instead learns of each delay shortly before it
 * matters, and repairs the plan ({@link RollingRepair}).
 *
 * <p>In a stress test each train's draws depend only on the seed, the day and its id, so two plans are compared on common
 * random numbers. The results are estimates with confidence intervals, not bounds.
 */
@NullMarked
package org.pointsman.dispatcher.simulation;

import org.jspecify.annotations.NullMarked;
