package org.pointsman.planner.scheduling;

/**
 * What a schedule must keep besides the task's own conditions.
 *
 * @param gap how far apart happenings that interfere must lie
 * @param selfOverlap whether one ground action may run twice at once
 */
public record SchedulingRules(double gap, boolean selfOverlap) {}
