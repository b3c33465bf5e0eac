package org.pointsman.planner.general;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.grammar.tree.Relation;
import org.pointsman.planner.search.AStar;
import org.pointsman.planner.search.Evaluator;
import org.pointsman.planner.search.Heuristic;
import org.pointsman.planner.search.SearchSettings;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.GroundPlan;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.Term;

/** Plans a ground task without knowing its domain. */
public final class GeneralPlanner {
    /** Heuristic weights of the successive improving searches. A high weight finds a plan sooner, a low one a cheaper plan. */
    private static final double[] WEIGHTS = {3, 1.5, 0.7};

    private final GroundTask task;
    private final PlannerSettings settings;
    private final Limits limits;
    private final SearchStatistics statistics;
    private final FirstPlanSearch searches;

    public GeneralPlanner(GroundTask task, PlannerSettings settings, Limits limits, SearchStatistics statistics) {
        this.task = task;
        this.settings = settings;
        this.limits = limits;
        this.statistics = statistics;
        searches = new FirstPlanSearch(task, settings, limits, statistics);
    }

    /**
     * Whether a plan can be proven optimal. Either nothing can lower the cost, or the task has no time, so that
     * a search which prunes nothing may still run out of states.
     */
    public boolean canProve() {
        return searches.costs().isMonotone() || !task.isTemporal();
    }

    /** Whether the relaxation shows that there is no plan. That holds for every time step, and in continuous time. */
    public boolean isRelaxedUnsolvable() {
        return searches.evaluators().bound().evaluate(task.variables().initialState()) == Heuristic.DEAD_END;
    }

    /**
     * A first plan, shortened in steps and in time.
     *
     * @throws LimitException if a limit runs out before there is one
     */
    public FirstPlanSearch.Result first(long budget) {
        FirstPlanSearch.Result result = searches.run(budget);
        GroundPlan plan = result.plan();
        if (plan == null) {
            return result;
        }
        ActionElimination.Costed shorter = searches.elimination().shorten(plan);
        if (plan.end() > 0 && settings.choosesSearch()) {
            shorter = new MakespanReduction(searches, settings.step(), limits).reduce(shorter);
        }
        return new FirstPlanSearch.Result(shorter.plan(), false);
    }

    /**
     * Restarting weighted A* with decreasing weights, then A* with an admissible heuristic, until a limit runs out. Each
     * search only accepts plans cheaper than the best so far.
     *
     * @param cost of the best plan that is known
     * @param steps its actions and its steps of time together
     * @param listener gets each better plan
     * @return whether it is proven that no plan on the grid costs less than the last
     */
    public boolean improve(double cost, double steps, Consumer<GroundPlan> listener) {
        boolean monotone = searches.costs().isMonotone();
        double best = cost;
        double stepCost = Math.max(Math.abs(cost), 1) / Math.max(1, steps);
        try {
            for (int round = settings.mode() == PlannerSettings.Mode.OPTIMAL && monotone ? WEIGHTS.length : 0;
                    ;
                    round++) {
                boolean exact = round >= WEIGHTS.length && monotone;
                GroundPlan better = cheaper(
                        best,
                        exact
                                ? searches.evaluators().bound()
                                : weighted(stepCost * WEIGHTS[Math.min(round, WEIGHTS.length - 1)]),
                        exact);
                if (better == null) {
                    return canProve();
                }
                ActionElimination.Costed found = searches.elimination().shorten(better);
                best = found.cost();
                stepCost = Math.max(Math.abs(best), 1)
                        / Math.max(1, found.plan().steps().size() + found.plan().end() / settings.step());
                listener.accept(found.plan());
                if (exact) {
                    return true;
                }
            }
        } catch (LimitException | OutOfMemoryError limit) {
            return false;
        }
    }

    /** Scales an estimate of the remaining steps into one of cost. */
    private Heuristic weighted(double costOfStep) {
        PlannerSettings.HeuristicKind kind = settings.heuristic();
        Evaluator steps = searches.evaluators().steps(kind == null ? PlannerSettings.HeuristicKind.HMRP : kind);
        return (state, node, parent, action) -> costOfStep * steps.evaluate(state);
    }

    private @Nullable GroundPlan cheaper(double cost, Heuristic heuristic, boolean exact) {
        double bound = cost - 2 * Comparison.TOLERANCE;
        SearchSettings search = new SearchSettings(
                heuristic,
                List.of(),
                settings.discretisation(),
                Integer.MAX_VALUE,
                exact ? bound : Double.POSITIVE_INFINITY);
        GroundTask.Metric metric = task.metric();
        if (metric == null || searches.costs().isMonotone()) {
            return AStar.search(task, search, bound, limits, statistics).plan();
        }
        if (!task.isTemporal()) {
            return AStar.searchWithoutPruning(task, search, bound, limits, statistics)
                    .plan();
        }
        // As a goal, the bound also makes the search wait for the time at which the metric crosses it.
        Formula better = Formula.compare(
                metric.term(),
                metric.minimise() ? Relation.LESS : Relation.GREATER,
                Term.constant(metric.minimise() ? bound : -bound));
        return AStar.search(task.requiringAtEnd(better), search, limits, statistics)
                .plan();
    }
}
