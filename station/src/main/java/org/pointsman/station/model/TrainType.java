package org.pointsman.station.model;

/** What a train does in the station. */
public enum TrainType {
    /** Enters, stops at a platform and leaves. */
    STOP,
    /** Enters and leaves. */
    TRANSIT,
    /** Enters and ends at a platform. */
    DESTINATION,
    /** Starts at a platform and leaves. */
    ORIGIN
}
