package org.pointsman.api;

/**
 * The reservation of one itinerary.
 *
 * @param itinerary its id
 * @param start when the train takes its segments
 */
public record Move(String itinerary, int start) {}
