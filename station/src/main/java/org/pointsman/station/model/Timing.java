package org.pointsman.station.model;

import java.util.List;

/**
 * How long an itinerary takes.
 *
 * @param runTime at least 1
 * @param releases when each of the first segments is free again; the train stands on the rest, at least one
 */
public record Timing(int runTime, List<Integer> releases) {}
