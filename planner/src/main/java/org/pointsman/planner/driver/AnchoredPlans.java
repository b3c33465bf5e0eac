package org.pointsman.planner.driver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.common.limits.Limits;
import org.pointsman.planner.semantics.Simulator;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.GroundPlan;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.Symbol;

/** Puts the steps that {@link ActionToEvent} has anchored, in order, back into a plan of the anchored task. */
final class AnchoredPlans {
    private AnchoredPlans() {}

    /** The whole plan, for the task as it was before anchoring. */
    static GroundPlan restore(
            GroundTask anchored, List<GroundPlan.Step> anchors, GroundPlan plan, double step, Limits limits) {
        Map<Symbol, GroundOperator> actions = new HashMap<>();
        anchored.actions().forEach(action -> actions.put(action.symbol(), action));
        int firstPending = anchored.variables().facts().size() - anchors.size();
        Simulator simulator = new Simulator(anchored, step);
        simulator.settle();
        List<GroundPlan.Step> steps = new ArrayList<>();
        int fired = 0;
        for (GroundPlan.Step searched : plan.steps()) {
            simulator.passUntil(searched.time(), limits);
            while (fired < anchors.size() && !simulator.state().holds(firstPending + fired)) {
                steps.add(anchors.get(fired++));
            }
            simulator.take(requireNonNull(actions.get(searched.action())));
            steps.add(searched);
        }
        steps.addAll(anchors.subList(fired, anchors.size()));
        return new GroundPlan(steps, plan.end());
    }
}
