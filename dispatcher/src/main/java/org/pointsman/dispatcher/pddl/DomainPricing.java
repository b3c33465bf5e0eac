package org.pointsman.dispatcher.pddl;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.planner.semantics.Simulator;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.GroundPlan;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.State;
import org.pointsman.planner.task.Symbol;
import org.pointsman.preprocessor.encoding.StationDomain;
import org.pointsman.station.model.Objective;

/**
 * Makes workings cost what an edited domain charges for them. The difference between the domain's metric and the station's
 * cost, rounded up, is added to the price of the first working, so that every comparison of whole plans follows the domain.
 */
final class DomainPricing {
    /** Changes that may pass after the last move before the goal must hold. It only guards against a domain that never rests. */
    private static final int MAX_CHANGES = 100_000;

    private final Subproblem problem;
    private final GroundTask task;
    private final boolean onlyRestricts;

    DomainPricing(Subproblem problem, GroundTask task, boolean onlyRestricts) {
        this.problem = problem;
        this.task = task;
        this.onlyRestricts = onlyRestricts;
    }

    /** The workings of a plan at the domain's price, or null if the domain does not allow the plan. */
    @Nullable
    List<Working> priced(List<Working> workings, GroundPlan plan, Limits limits) {
        State end = replay(plan, limits);
        if (end == null) {
            return null;
        } else if (workings.isEmpty() || problem.objective() != Objective.COST) {
            return workings;
        }
        long penalties = 0;
        for (int job = 0; job < workings.size(); job++) {
            penalties += problem.jobs()
                    .get(job)
                    .constraints()
                    .price(workings.get(job).runs());
        }
        int builtIn = task.variables().fluent(Symbol.of(StationDomain.BUILT_IN_COST));
        double stationCost =
                onlyRestricts && builtIn >= 0 ? end.value(builtIn) : (double) (problem.value(workings) - penalties);
        long extra = (long) Math.ceil(requireNonNull(task.metric()).cost(end) - stationCost - Comparison.TOLERANCE);
        Working first = workings.get(0);
        List<Working> priced = new ArrayList<>(workings);
        priced.set(
                0,
                new Working(
                        problem.compiled(),
                        first.service(),
                        first.runs(),
                        problem.jobs().get(0).constraints().price(first.runs()) + extra));
        return priced;
    }

    /** The state in which the goal holds. An edit may delay that past the end that the plan states. */
    private @Nullable State replay(GroundPlan plan, Limits limits) {
        Map<Symbol, GroundOperator> actions = new HashMap<>();
        task.actions().forEach(action -> actions.put(action.symbol(), action));
        Simulator simulator = new Simulator(task, 1);
        State state = simulator.state();
        boolean alive = simulator.settle();
        for (GroundPlan.Step step : plan.steps()) {
            GroundOperator action = actions.get(step.action());
            alive = alive
                    && action != null
                    && simulator.passUntil(step.time(), limits)
                    && action.precondition().holds(state)
                    && simulator.take(action);
        }
        for (int changes = 0; alive && !task.goal().holds(state); changes++) {
            long steps = simulator.stepsUntilChange(true);
            alive = steps != Simulator.NEVER
                    && changes < MAX_CHANGES
                    && simulator.passUntil(state.time() + steps, limits);
        }
        return alive ? state : null;
    }
}
