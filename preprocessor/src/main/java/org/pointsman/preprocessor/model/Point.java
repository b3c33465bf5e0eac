package org.pointsman.preprocessor.model;

/** A place in the drawing; y grows downward. */
public record Point(double x, double y) {}
