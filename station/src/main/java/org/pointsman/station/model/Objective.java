package org.pointsman.station.model;

/** What a plan is to keep small. */
public enum Objective {
    /** Weighted time in station plus platform penalties. */
    COST,
    /** The latest end. */
    MAKESPAN
}
