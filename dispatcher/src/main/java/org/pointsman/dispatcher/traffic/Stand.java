package org.pointsman.dispatcher.traffic;

/** Segments that a train stands on. Equal sets of segments share one instance. */
record Stand(int id, int[] segments) {}
