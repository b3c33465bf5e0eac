package org.pointsman.dispatcher.state;

/** Segments that a train stands on. Equal sets of segments share one instance. */
public record StandingSegments(int id, int[] segments) {}
