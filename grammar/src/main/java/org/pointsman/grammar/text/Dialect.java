package org.pointsman.grammar.text;

/** How strictly a task is read. */
public enum Dialect {
    STANDARD,
    /** Also reads, with warnings, what ENHSP lets through: arguments of the wrong type, and {@code #t} as the metric. */
    ENHSP
}
