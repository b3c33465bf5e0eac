package org.pointsman.station.model;

/** The reservation of one itinerary. */
public record Move(Itinerary itinerary, int start) {}
