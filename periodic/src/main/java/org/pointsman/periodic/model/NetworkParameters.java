package org.pointsman.periodic.model;

/**
 * The constants of a network, in minutes unless they say otherwise.
 *
 * @param toleratedDelay the lateness of each line in a day that costs nothing
 * @param breakdownsBelow the first minute in which no breakdown begins any more
 * @param latestArrival the greatest time in a timetable
 */
public record NetworkParameters(
        int dwell,
        int turnround,
        int followingMetres,
        int toleratedDelay,
        int breakdownsFrom,
        int breakdownsBelow,
        int latestArrival) {
    public static final int HOUR = 60;
    public static final int DAY = 24 * HOUR;
    public static final NetworkParameters USUAL = new NetworkParameters(3, 5, 10_000, 10, 240, 1200, 240);
}
