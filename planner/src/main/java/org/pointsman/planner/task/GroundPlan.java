package org.pointsman.planner.task;

import java.util.List;
import org.pointsman.grammar.tree.PddlPlan;

/**
 * Actions in order, each at its time.
 *
 * @param end when the goal is reached
 */
public record GroundPlan(List<Step> steps, double end) {
    /** An action and when it is taken. */
    public record Step(double time, Symbol action) {}

    public GroundPlan {
        steps = List.copyOf(steps);
    }

    /** As a plan of the task's own domain. */
    public PddlPlan toPddl() {
        return new PddlPlan(
                steps.stream()
                        .map(step -> new PddlPlan.Step(step.time, step.action.name(), step.action.arguments(), 0))
                        .toList(),
                end);
    }

    /** As a plan of the grounded domain that {@link TaskExport} writes. */
    public GroundPlan flattened() {
        return new GroundPlan(
                steps.stream()
                        .map(step -> new Step(step.time, new Symbol(step.action.flattened(), List.of())))
                        .toList(),
                end);
    }

    /** A time as a plan states it, so that three steps of 0.1 are 0.3. */
    public static double rounded(double time) {
        return Math.rint(time * 1e7) / 1e7;
    }
}
