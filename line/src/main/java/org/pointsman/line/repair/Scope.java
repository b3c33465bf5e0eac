package org.pointsman.line.repair;

/** What a repair is free to change. */
public enum Scope {
    /** Every route and every time. */
    FULL,
    /** The routes of the trains that the delay reaches by transmission chains, and every time. */
    CHAINS,
    /** As many trains' routes as {@link #CHAINS} frees, drawn by chance, and every time. */
    RANDOM,
    /** Only what differs between the old schedule and the repair of the full problem. */
    PERFECT,
    /** The trains that differ in the repair of the full problem. The others are frozen. */
    WEAK;

    /** Whether the full problem has to be solved first. Such a scope serves only to measure the others against. */
    boolean isOffline() {
        return this == PERFECT || this == WEAK;
    }
}
