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
     * @param duration 0 unless the action is durative
     */
    public record Step(double time, Name operator, List<Name> arguments, double duration) {
        public Step {
            arguments = List.copyOf(arguments);
        }
    }
}
