package org.pointsman.station.model;

import org.jspecify.annotations.Nullable;

/**
 * Passengers change trains: {@code to} leaves its platform no earlier than {@code minTime} after {@code from} has arrived
 * at its own.
 *
 * @param from the id of the feeder
 * @param to the id of the onward train
 * @param penalty what it costs to break the connection; null if a plan may not
 */
public record Connection(String from, String to, int minTime, @Nullable Integer penalty) {}
