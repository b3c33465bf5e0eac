package org.pointsman.station.model;

/** What a plan is to keep small. */
public enum Objective {
    /**
     * Weighted time in station, plus the penalties for platform changes, late arrivals, broken connections and
     * cancellations.
     */
    COST,
    /** The latest end. */
    MAKESPAN
}
