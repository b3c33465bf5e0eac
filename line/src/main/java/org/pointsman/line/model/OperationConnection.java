package org.pointsman.line.model;

/**
 * If both operations are on their trains' routes, the second starts at least {@code gap} after the first. The gap may
 * be negative, and the two trains may be one. It binds times alone, not the order of a schedule's events.
 */
public record OperationConnection(int fromTrain, int fromOperation, int toTrain, int toOperation, int gap) {}
