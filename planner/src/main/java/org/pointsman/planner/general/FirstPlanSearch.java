package org.pointsman.planner.general;

import static org.pointsman.planner.search.GreedyFeature.AGENDA;
import static org.pointsman.planner.search.GreedyFeature.DOMINANCE;
import static org.pointsman.planner.search.GreedyFeature.EARLY_SUPPORTERS;
import static org.pointsman.planner.search.GreedyFeature.EXPLORATION;
import static org.pointsman.planner.search.GreedyFeature.FREQUENT_RESTARTS;
import static org.pointsman.planner.search.GreedyFeature.HELPFUL;
import static org.pointsman.planner.search.GreedyFeature.LAZY;
import static org.pointsman.planner.search.GreedyFeature.LOOKAHEAD;
import static org.pointsman.planner.search.GreedyFeature.NOVELTY;
import static org.pointsman.planner.search.GreedyFeature.ONLY_REPETITION;
import static org.pointsman.planner.search.GreedyFeature.REPETITION;
import static org.pointsman.planner.search.GreedyFeature.SINGLE_STEPS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.limits.Limits;
import org.pointsman.planner.general.PlannerSettings.HeuristicKind;
import org.pointsman.planner.search.Evaluator;
import org.pointsman.planner.search.GreedyConfiguration;
import org.pointsman.planner.search.GreedySearch;
import org.pointsman.planner.search.PathConstraint;
import org.pointsman.planner.search.SearchContext;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.GroundPlan;
import org.pointsman.planner.task.GroundTask;

/** Finds a first plan, by the search that the settings name or else by a portfolio. No one heuristic suits all tasks. */
public final class FirstPlanSearch {
    /** A budget that never runs out. */
    public static final long UNLIMITED = Long.MAX_VALUE;

    /** How many intervals a jump in time may simulate before it ends without a change. More find distant events in one node, but slow every expansion. */
    private static final int MAX_JUMP_INTERVALS = 400;

    /**
     * How the search ended. With neither a plan nor a proof, its budget ran out.
     *
     * @param exhausted whether a complete search has run out of states
     */
    public record Result(@Nullable GroundPlan plan, boolean exhausted) {}

    private final SearchContext context;
    private final PlannerSettings settings;
    private final OperatorCosts costs;
    private final Evaluators evaluators;

    public FirstPlanSearch(GroundTask task, PlannerSettings settings, Limits limits, SearchStatistics statistics) {
        this.settings = settings;
        context = new SearchContext(task, settings.discretisation(), limits, statistics);
        GroundTask relaxed = task.forRelaxation();
        costs = new OperatorCosts(relaxed);
        evaluators = new Evaluators(relaxed, settings.step(), costs);
    }

    OperatorCosts costs() {
        return costs;
    }

    Evaluators evaluators() {
        return evaluators;
    }

    /** {@code budget} is in the units of {@link Evaluator#work}, of which a second holds some 50 to 100 million. */
    public Result run(long budget) {
        if (context.task().goal().isFalse()) {
            return new Result(null, true);
        }
        SearchPortfolio portfolio = new SearchPortfolio(context.limits(), budget);

        if (!settings.choosesSearch()) {
            return portfolio.run(List.of(named(() -> PathConstraint.NONE)), List.of());
        }
        return context.task().isTemporal() ? inTime(portfolio) : withoutTime(portfolio);
    }

    /** The same for a task without time, among the paths that a constraint accepts. */
    public Result run(Supplier<PathConstraint> paths, long budget) {
        SearchPortfolio portfolio = new SearchPortfolio(context.limits(), budget);

        if (!settings.choosesSearch()) {
            return portfolio.run(List.of(named(paths)), List.of());
        }
        GreedyConfiguration lazy = GreedyConfiguration.greedy(0).with(LAZY, HELPFUL, NOVELTY);
        GreedyConfiguration early = lazy.with(EARLY_SUPPORTERS).weighingTime(1);
        return portfolio.run(
                List.of(
                        search(HeuristicKind.HMRP, early.with(LOOKAHEAD), paths),
                        search(HeuristicKind.HMRP, lazy.with(LOOKAHEAD), paths),
                        search(
                                HeuristicKind.HMRP,
                                GreedyConfiguration.greedy(0).with(HELPFUL).weighingTime(1),
                                paths)),
                List.of(
                        search(HeuristicKind.HMRP, early.with(AGENDA, FREQUENT_RESTARTS), paths),
                        search(HeuristicKind.HADD, lazy.with(EXPLORATION), paths)));
    }

    /** The plan without the actions that it does not need. */
    public GroundPlan withoutNeedlessActions(GroundPlan plan) {
        return elimination().shorten(plan).plan();
    }

    ActionElimination elimination() {
        return new ActionElimination(context.task(), settings.integrationStep(), costs, context.limits());
    }

    WaitShortening waitShortening() {
        return new WaitShortening(context.task(), settings, context.limits());
    }

    private Supplier<GreedySearch> named(Supplier<PathConstraint> paths) {
        HeuristicKind kind = settings.heuristic();
        double depthWeight =
                switch (settings.search()) {
                    case AUTO, GBFS -> 0;
                    case WASTAR -> 1 / settings.weight();
                    case ASTAR -> 1;
                };
        GreedyConfiguration plain = jumping().with(SINGLE_STEPS).weighingDepth(depthWeight);
        return search(
                kind == null ? HeuristicKind.HADD : kind, settings.helpful() ? plain.with(HELPFUL) : plain, paths);
    }

    GreedyConfiguration jumping() {
        return GreedyConfiguration.greedy(settings.deltaQueue() ? MAX_JUMP_INTERVALS : 0);
    }

    private Result withoutTime(SearchPortfolio portfolio) {
        GreedyConfiguration novel = GreedyConfiguration.greedy(0).with(NOVELTY);
        GreedyConfiguration lazy = novel.with(LAZY, HELPFUL);
        // The plain distance says little unless the goal is numeric.
        Formula goal = context.task().goal();
        List<Supplier<GreedySearch>> second = new ArrayList<>(List.of(
                search(HeuristicKind.HMRP, lazy.with(LOOKAHEAD, AGENDA, EXPLORATION)),
                search(
                        HeuristicKind.HRES,
                        GreedyConfiguration.greedy(0)
                                .with(LAZY, HELPFUL, LOOKAHEAD, EXPLORATION)
                                .weighingDepth(0.3))));
        if (goal.comparisons().length > goal.required().length) {
            GreedyConfiguration repeating = novel.with(DOMINANCE, EXPLORATION, REPETITION);
            second.add(1, search(HeuristicKind.DISTANCE, repeating));
            second.add(search(HeuristicKind.DISTANCE, repeating.with(ONLY_REPETITION)));
        } else {
            second.add(1, search(HeuristicKind.HADD, lazy.with(AGENDA)));
        }
        return portfolio.run(
                List.of(
                        search(HeuristicKind.HMRP, lazy.with(LOOKAHEAD)),
                        search(HeuristicKind.HADD, novel.with(DOMINANCE)),
                        search(HeuristicKind.HMRP, lazy.with(EXPLORATION)),
                        search(HeuristicKind.HRES, lazy.with(AGENDA, FREQUENT_RESTARTS))),
                second);
    }

    /** Depth counts towards a node's rank, because a purely greedy search can wait for ever while a process slowly lowers the estimate. */
    private Result inTime(SearchPortfolio portfolio) {
        GreedyConfiguration stepping = jumping().with(SINGLE_STEPS);
        return portfolio.run(
                List.of(
                        search(HeuristicKind.HADD, stepping.with(HELPFUL).weighingDepth(0.5)),
                        search(
                                HeuristicKind.HMRP,
                                stepping.with(LAZY, HELPFUL, NOVELTY).weighingDepth(0.1)),
                        search(HeuristicKind.HADD, jumping().weighingDepth(0.1))),
                List.of(
                        search(HeuristicKind.DISTANCE, stepping.with(NOVELTY).weighingDepth(0.1)),
                        search(HeuristicKind.AIBR, stepping)));
    }

    Supplier<GreedySearch> search(HeuristicKind kind, GreedyConfiguration configuration) {
        return search(kind, configuration, () -> PathConstraint.NONE);
    }

    private Supplier<GreedySearch> search(
            HeuristicKind kind, GreedyConfiguration configuration, Supplier<PathConstraint> paths) {
        return () -> new GreedySearch(context, evaluators.steps(kind), configuration, paths.get());
    }
}
