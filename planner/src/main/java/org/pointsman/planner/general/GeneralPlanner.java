package org.pointsman.planner.general;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.grammar.tree.Relation;
import org.pointsman.planner.search.AStar;
import org.pointsman.planner.search.Evaluator;
import org.pointsman.planner.search.GreedyConfiguration;
import org.pointsman.planner.search.GreedyFeature;
import org.pointsman.planner.search.GreedySearch;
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
    /**
     * Heuristic weights of the successive improving searches. A high weight finds a plan sooner, a low one a cheaper
     * plan.
     */
    private static final double[] WEIGHTS = {3, 1.5, 0.7};

    /**
     * How many intervals a jump in time may simulate before it ends without a change. More find distant events in one
     * node, but slow every expansion.
     */
    private static final int MAX_JUMP_INTERVALS = 400;

    private final GroundTask task;
    private final PlannerSettings settings;
    private final Limits limits;
    private final SearchStatistics statistics;
    private final OperatorCosts costs;
    private final Evaluators evaluators;

    /**
     * A plan.
     *
     * @param cost the metric as something to be minimised; without one the time, or the number of actions
     * @param optimal whether it is proven that no plan with actions on the grid of the step costs less
     */
    public record Found(GroundPlan plan, double cost, boolean optimal) {}

    public GeneralPlanner(GroundTask task, PlannerSettings settings, Limits limits, SearchStatistics statistics) {
        this.task = task;
        this.settings = settings;
        this.limits = limits;
        this.statistics = statistics;
        GroundTask relaxed = task.withClockProcess();
        costs = new OperatorCosts(relaxed);
        evaluators = new Evaluators(relaxed, settings.step(), costs);
    }

    /** Whether a plan can be proven optimal: nothing may lower the metric. */
    public boolean canProve() {
        return costs.isMonotone();
    }

    /**
     * The best plan, or nothing if it is proven that there is none on the grid.
     *
     * @param listener gets each better plan
     * @throws LimitException if a limit runs out before the first plan
     */
    public Optional<Found> plan(Consumer<Found> listener) {
        if (task.goal().isFalse()) {
            return Optional.empty();
        }
        return first().map(plan -> improveFrom(shortened(plan), listener));
    }

    /** Takes a plan that another search has found as the first. */
    public Found improveFrom(GroundPlan plan, Consumer<Found> listener) {
        return improveFrom(
                new Found(
                        plan, new ActionElimination(task, settings.integrationStep(), costs, limits).cost(plan), false),
                listener);
    }

    private Found improveFrom(Found first, Consumer<Found> listener) {
        listener.accept(first);
        return settings.mode() == PlannerSettings.Mode.FIRST ? first : improve(first, listener);
    }

    private Optional<GroundPlan> first() {
        PlannerSettings.HeuristicKind kind = settings.heuristic();
        if (settings.search() == PlannerSettings.Search.AUTO && kind == null) {
            return task.isTemporal() ? runTemporalPortfolio() : runPortfolio();
        }
        PlannerSettings.HeuristicKind named = kind == null ? PlannerSettings.HeuristicKind.HADD : kind;
        double depthWeight =
                switch (settings.search()) {
                    case AUTO, GBFS -> 0;
                    case WASTAR -> 1 / settings.weight();
                    case ASTAR -> 1;
                };
        GreedyConfiguration plain = GreedyConfiguration.greedy(maxJumpIntervals())
                .with(GreedyFeature.SINGLE_STEPS)
                .weighingDepth(depthWeight);
        GreedyConfiguration configuration = settings.helpful() ? plain.with(GreedyFeature.HELPFUL) : plain;
        return new SearchPortfolio(limits).run(List.of(search(named, configuration)), List.of());
    }

    private int maxJumpIntervals() {
        return settings.deltaQueue() ? MAX_JUMP_INTERVALS : 0;
    }

    /** No one heuristic suits all tasks, so searches that fail in different ways run side by side. */
    private Optional<GroundPlan> runPortfolio() {
        GreedyConfiguration greedy = GreedyConfiguration.greedy(0);
        return new SearchPortfolio(limits)
                .run(
                        List.of(
                                search(
                                        PlannerSettings.HeuristicKind.HMRP,
                                        greedy.with(
                                                GreedyFeature.LAZY,
                                                GreedyFeature.HELPFUL,
                                                GreedyFeature.LOOKAHEAD,
                                                GreedyFeature.NOVELTY)),
                                search(PlannerSettings.HeuristicKind.HADD, greedy.with(GreedyFeature.NOVELTY))),
                        List.of(
                                search(PlannerSettings.HeuristicKind.DISTANCE, greedy.with(GreedyFeature.NOVELTY)),
                                search(
                                        PlannerSettings.HeuristicKind.HADD,
                                        greedy.with(
                                                GreedyFeature.LAZY, GreedyFeature.HELPFUL, GreedyFeature.NOVELTY))));
    }

    /**
     * The portfolio for tasks with time. Depth counts towards a node's rank, because a purely greedy search can wait
     * for ever while a process slowly lowers the estimate.
     */
    private Optional<GroundPlan> runTemporalPortfolio() {
        GreedyConfiguration jumping = GreedyConfiguration.greedy(maxJumpIntervals());
        GreedyConfiguration stepping = jumping.with(GreedyFeature.SINGLE_STEPS);
        return new SearchPortfolio(limits)
                .run(
                        List.of(
                                search(
                                        PlannerSettings.HeuristicKind.HADD,
                                        stepping.with(GreedyFeature.HELPFUL).weighingDepth(0.5)),
                                search(
                                        PlannerSettings.HeuristicKind.HMRP,
                                        stepping.with(GreedyFeature.LAZY, GreedyFeature.HELPFUL, GreedyFeature.NOVELTY)
                                                .weighingDepth(0.1)),
                                search(PlannerSettings.HeuristicKind.HADD, jumping.weighingDepth(0.1))),
                        List.of(
                                search(
                                        PlannerSettings.HeuristicKind.DISTANCE,
                                        stepping.with(GreedyFeature.NOVELTY).weighingDepth(0.1)),
                                search(PlannerSettings.HeuristicKind.AIBR, stepping)));
    }

    private Supplier<GreedySearch> search(PlannerSettings.HeuristicKind kind, GreedyConfiguration configuration) {
        return () ->
                new GreedySearch(task, evaluators.steps(kind), configuration, settings.discretisation(), statistics);
    }

    private Found shortened(GroundPlan plan) {
        ActionElimination.Costed shorter =
                new ActionElimination(task, settings.integrationStep(), costs, limits).shorten(plan);
        return new Found(shorter.plan(), shorter.cost(), false);
    }

    /**
     * Restarting weighted A* with decreasing weights, then A* with an admissible heuristic. Each search only accepts
     * plans cheaper than the best so far.
     */
    private Found improve(Found first, Consumer<Found> listener) {
        Found best = first;
        try {
            for (int round = settings.mode() == PlannerSettings.Mode.OPTIMAL && canProve() ? WEIGHTS.length : 0;
                    !best.optimal;
                    round++) {
                boolean exact = round >= WEIGHTS.length && canProve();
                GroundPlan better = cheaper(
                        best,
                        exact ? evaluators.bound() : weighted(best, WEIGHTS[Math.min(round, WEIGHTS.length - 1)]),
                        exact);
                if (better == null) {
                    return new Found(best.plan, best.cost, canProve());
                }
                Found found = shortened(better);
                best = new Found(found.plan, found.cost, exact);
                listener.accept(best);
            }
        } catch (LimitException | OutOfMemoryError limit) {
            // The best plan so far stands.
        }
        return best;
    }

    /** Scales an estimate of the remaining steps by the average cost of a step in the best plan. */
    private Heuristic weighted(Found best, double weight) {
        Evaluator steps = evaluators.steps(
                settings.heuristic() == null ? PlannerSettings.HeuristicKind.HMRP : settings.heuristic());
        double stepCost = Math.max(Math.abs(best.cost), 1)
                / Math.max(1, best.plan.steps().size() + best.plan.end() / settings.step());
        return (state, node, parent, action) -> weight * stepCost * steps.evaluate(state);
    }

    private @Nullable GroundPlan cheaper(Found best, Heuristic heuristic, boolean exact) {
        double costBound = best.cost - 2 * Comparison.TOLERANCE;
        GroundTask.Metric metric = task.metric();
        GroundTask bounded = metric == null || canProve()
                ? task
                : task.requiringAtEnd(Formula.compare(
                        metric.term(),
                        metric.minimise() ? Relation.LESS : Relation.GREATER,
                        Term.constant(metric.minimise() ? costBound : -costBound)));
        SearchSettings search = new SearchSettings(
                heuristic,
                List.of(),
                settings.discretisation(),
                Integer.MAX_VALUE,
                exact ? costBound : Double.POSITIVE_INFINITY);
        return AStar.search(bounded, search, canProve() ? costBound : Double.POSITIVE_INFINITY, limits, statistics)
                .plan();
    }
}
