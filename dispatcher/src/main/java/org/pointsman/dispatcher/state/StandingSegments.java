package org.pointsman.dispatcher.state;

/** A <em>stand</em>: the segments on which a train stands after a move. Equal sets of segments share one instance. */
public record StandingSegments(int id, int[] segments) {}
