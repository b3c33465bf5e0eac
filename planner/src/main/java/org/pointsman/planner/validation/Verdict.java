package org.pointsman.planner.validation;

import org.jspecify.annotations.Nullable;

/** What the replay of a plan showed. */
public sealed interface Verdict {
    /**
     * The plan reaches the goal.
     *
     * @param metric null if the problem has none
     */
    record Valid(int actions, double end, @Nullable Double metric) implements Verdict {}

    /**
     * The first fault.
     *
     * @param step the number of the failing step, from 1; 0 if the fault lies in no step
     * @param line of that step in the plan's file, or 0
     */
    record Invalid(int step, int line, double time, String message) implements Verdict {}
}
