package org.pointsman.grammar.tree;

import java.util.List;

/**
 * A plan as a file gives it. Some planners list events among the steps.
 *
 * @param end when the plan ends: no earlier than its last step
 */
public record PddlPlan(List<Step> steps, double end) {
    public PddlPlan {
        steps = List.copyOf(steps);
    }

    /**
     * One step.
     *
     * @param time 0 in a plan without times
     * @param duration 0 unless the step is durative
     * @param durative whether it states a duration, which may be 0
     */
    public record Step(double time, Name operator, List<Name> arguments, double duration, boolean durative) {
        public Step {
            arguments = List.copyOf(arguments);
        }

        /** A step that is durative if its duration is above 0. */
        public Step(double time, Name operator, List<Name> arguments, double duration) {
            this(time, operator, arguments, duration, duration > 0);
        }

        public Step at(double other) {
            return new Step(other, operator, arguments, duration, durative);
        }
    }
}
