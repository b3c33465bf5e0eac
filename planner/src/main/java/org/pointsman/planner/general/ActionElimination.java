package org.pointsman.planner.general;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.limits.Limits;
import org.pointsman.planner.semantics.Simulator;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.GroundEffect;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.GroundPlan;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.State;
import org.pointsman.planner.task.Symbol;
import org.pointsman.planner.task.Term;
import org.pointsman.planner.task.Update;

/**
 * Action elimination (Nakhost and Müller, 2010): tries to remove each step of a plan, together with the later steps
 * that become inapplicable, and keeps the removal if the goal still holds at no higher cost. A step that undoes the
 * removed one numerically is removed with it.
 */
final class ActionElimination {
    /** The total number of steps that may be replayed. The method is quadratic, so this trades plan length for time. */
    private static final long MAX_WORK = 150_000;

    private final GroundTask task;
    private final Simulator simulator;
    private final Limits limits;
    private final OperatorCosts costs;
    private final Map<Symbol, GroundOperator> actions = new HashMap<>();
    private final Map<Symbol, Map<Integer, Double>> increments = new HashMap<>();
    private long work;

    /** A plan and its cost. */
    record Costed(GroundPlan plan, double cost) {}

    ActionElimination(GroundTask task, double integrationStep, OperatorCosts costs, Limits limits) {
        this.task = task;
        this.costs = costs;
        this.limits = limits;
        simulator = new Simulator(task, integrationStep);
        task.actions().forEach(action -> actions.put(action.symbol(), action));
    }

    Costed shorten(GroundPlan plan) {
        return requireNonNull(shortenIfValid(plan));
    }

    /** Null unless the steps that are applicable reach the goal. */
    @Nullable
    Costed shortenIfValid(GroundPlan plan) {
        Costed best = without(plan, -1, -1);
        for (int step = 0; best != null && step < best.plan.steps().size() && work < MAX_WORK && !limits.expired(); ) {
            int undoing = undoing(best.plan, step);
            Costed shorter = without(best.plan, step, undoing);
            shorter = shorter == null && undoing >= 0 ? without(best.plan, step, -1) : shorter;
            if (shorter != null && shorter.cost <= best.cost + Comparison.TOLERANCE) {
                best = shorter;
            } else {
                step++;
            }
        }
        return best;
    }

    /** The index of the next step whose constant increments cancel those of the given step, or -1. */
    private int undoing(GroundPlan plan, int step) {
        Map<Integer, Double> added = increments(plan.steps().get(step).action());
        for (int later = step + 1; !added.isEmpty() && later < plan.steps().size(); later++) {
            Map<Integer, Double> other = increments(plan.steps().get(later).action());
            if (other.size() == added.size()
                    && added.entrySet().stream()
                            .allMatch(entry -> other.getOrDefault(entry.getKey(), 0.0) == -entry.getValue())) {
                return later;
            }
        }
        return -1;
    }

    /** The constant increments of an action by fluent, without the fluents of the metric. */
    private Map<Integer, Double> increments(Symbol action) {
        return increments.computeIfAbsent(action, key -> {
            Map<Integer, Double> added = new HashMap<>();
            for (GroundEffect effect : requireNonNull(actions.get(key)).effects()) {
                for (Update update : effect.updates()) {
                    if (update.change() instanceof Term.Linear change && change.isConstant()) {
                        added.merge(update.fluent(), change.constant(), Double::sum);
                    }
                }
            }
            if (task.metric() != null) {
                task.metric().term().fluents(added::remove);
            }
            return added;
        });
    }

    private @Nullable Costed without(GroundPlan plan, int dropped, int alsoDropped) {
        State state = simulator.state();
        state.reset();
        boolean alive = simulator.settle();
        List<GroundPlan.Step> kept = new ArrayList<>();
        for (int at = 0; at < plan.steps().size() && alive; at++) {
            GroundPlan.Step step = plan.steps().get(at);
            GroundOperator action = requireNonNull(actions.get(step.action()));
            if (at != dropped && at != alsoDropped) {
                alive = simulator.passUntil(step.time(), Limits.none());
                if (alive && action.precondition().holds(state)) {
                    alive = simulator.take(action);
                    kept.add(step);
                }
            }
        }
        work += plan.steps().size()
                + Math.round(plan.end() / simulator.step())
                        * (1 + task.processes().size() / 8);
        return alive
                        && simulator.passUntil(plan.end(), Limits.none())
                        && task.goal().holds(state)
                ? new Costed(new GroundPlan(kept, plan.end()), costs.of(state, kept.size()))
                : null;
    }
}
