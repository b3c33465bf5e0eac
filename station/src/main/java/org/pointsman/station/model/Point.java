package org.pointsman.station.model;

/** A place in the drawing; y grows downward. */
public record Point(double x, double y) {}
