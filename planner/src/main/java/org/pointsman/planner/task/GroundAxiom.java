package org.pointsman.planner.task;

/** A rule that derives a fact wherever its body holds. Lower strata are evaluated first. */
public record GroundAxiom(int fact, Formula body, int stratum) {}
