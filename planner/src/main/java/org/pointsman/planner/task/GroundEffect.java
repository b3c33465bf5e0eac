package org.pointsman.planner.task;

/** The changes that an operator makes under one condition. */
public record GroundEffect(Formula condition, int[] adds, int[] deletes, Update[] updates) {}
