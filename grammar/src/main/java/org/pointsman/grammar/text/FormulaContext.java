package org.pointsman.grammar.text;

/** Where a formula stands, which decides what it may hold. */
enum FormulaContext {
    /** An action, an event, a constraint or a goal. */
    INSTANT,
    /** The effect of a process. */
    PROCESS,
    /** A durative action, outside {@code at start}, {@code over all} and {@code at end}. */
    DURATIVE,
    /** A durative action, inside one of those. */
    TIMED,
    /** The {@code :duration} of a durative action. */
    DURATION,
    METRIC;

    boolean isDurative() {
        return this == DURATIVE || this == TIMED || this == DURATION;
    }

    /** Whether an update here is continuous, that is, has a rate. */
    boolean isContinuous() {
        return this == PROCESS || this == DURATIVE;
    }
}
