/**
 * Compiles durative actions and timed initial literals into actions, processes and events, by the start-process-stop
 * model of Fox and Long (2006), and translates plans in both directions.
 *
 * <p>A fact marks each running action, and the goal requires that none is running. Constraints enforce the duration and
 * the over-all condition, the latter on the open interval between start and end. At each instant, ends come before all
 * other actions. An action therefore cannot overlap itself or last 0 here, and every verdict that rests on this
 * compilation says so.
 */
@NullMarked
package org.pointsman.planner.temporal;

import org.jspecify.annotations.NullMarked;
