package org.pointsman.line.model;

/**
 * An operation's claim on a resource, which serves one train at a time.
 *
 * @param release how long other trains must keep off after the operation has ended; not negative
 */
public record ResourceUse(int resource, int release) {}
