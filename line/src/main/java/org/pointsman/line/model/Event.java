package org.pointsman.line.model;

/** A train starts an operation, and in the same step ends the one before. */
public record Event(int time, int train, int operation) {}
