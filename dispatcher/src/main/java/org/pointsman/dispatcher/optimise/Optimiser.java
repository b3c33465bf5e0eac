package org.pointsman.dispatcher.optimise;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.engine.CancellingEngine;
import org.pointsman.dispatcher.engine.Engine;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.dispatcher.pddl.PddlEngine;
import org.pointsman.dispatcher.pddl.PddlSearch;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.schedule.RollingWindow;
import org.pointsman.dispatcher.schedule.SolutionBuilder;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.preprocessor.encoding.StationDomain;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Solution;

/**
 * Improves a first plan until it is proven optimal, no method can gain more, its {@link Patience} ends or a limit runs
 * out.
 */
public final class Optimiser {

    /**
     * A run is stagnant once it has had no real progress for this many nodes, and for half as many as it had spent
     * until then. More nodes find late gains, and keep the user waiting.
     */
    private static final int STAGNANT_NODES = 800_000;

    /** Progress is real once the gap between plan and bound has shrunk by the plan's delay divided by this. */
    private static final int REAL_PROGRESS = 50;

    /**
     * The nodes for each job between two reports. Every new plan that is reported has to be checked, so fewer show
     * progress sooner and slow the search. At this value the checks take about a tenth of the time.
     */
    private static final int NODES_BETWEEN_REPORTS = 50;

    private final Admission admission;
    private final Objective objective;
    private final SearchStatistics statistics;
    private final @Nullable Consumer<Solution> listener;
    private final SolutionBuilder builder;
    private List<Working> reported = List.of();
    private @Nullable Solution best;
    private long reportedValue;
    private long reportedBound;
    private long reportedAt;

    /**
     * The listener gets better plans and better bounds, on the calling thread. The last that it gets is the result.
     * Without a listener, only the result is built.
     */
    public Optimiser(
            Admission admission,
            Objective objective,
            SearchStatistics statistics,
            @Nullable Consumer<Solution> listener) {
        this.admission = admission;
        this.objective = objective;
        this.statistics = statistics;
        this.listener = listener;
        builder = new SolutionBuilder(admission, objective);
    }

    /** A first plan by the move engine. */
    public SearchOutcome firstPlan(Limits limits) {
        return RollingWindow.quickly(admission, objective, List.of(), statistics, limits);
    }

    /** The best plan that the strategy {@code exact} reaches from a first one. */
    public Solution exact(SearchOutcome first, Patience patience, long seed, Limits limits) {
        Incumbent incumbent = new Incumbent(admission, objective, first);
        return run(
                incumbent,
                () -> patience == Patience.BRIEF
                        ? new BriefStrategy(incumbent, statistics, seed)
                        : new ExactStrategy(incumbent, statistics, seed, limits),
                patience,
                limits);
    }

    /**
     * The best plan that one of the strategies on the PDDL+ engine reaches.
     *
     * @param first null to start from the engine's own plan
     * @throws LimitException if a limit runs out before the first plan
     */
    public Solution onPddl(Strategy strategy, StationDomain domain, @Nullable SearchOutcome first, Limits limits) {
        Engine engine = groundingWholeOnce(domain);
        Incumbent incumbent = new Incumbent(
                admission, objective, first == null ? RollingWindow.plan(engine, admission, objective, limits) : first);
        if (admission.jobs().stream().anyMatch(Job::mayBeCancelled)) {
            incumbent.capBounds(CancellingEngine.leastWithCancellation(admission.whole(objective)));
        }
        return run(
                incumbent,
                () -> {
                    PddlSearch search = (PddlSearch) engine.prepare(admission.whole(objective), limits);
                    return strategy == Strategy.GRADIENT || strategy == Strategy.COMBINED
                            ? new GradientStrategy(incumbent, search, strategy)
                            : new BoundTightening(incumbent, search, strategy);
                },
                Patience.UNTIL_LIMIT,
                limits);
    }

    private Solution run(Incumbent incumbent, Supplier<ImprovementMethod> setUp, Patience patience, Limits limits) {
        if (listener != null) {
            report(incumbent);
        }
        long start = statistics.evaluated();
        long lastProgress = start;
        long ideal = objective == Objective.COST
                ? admission.ideal().cost() - Working.cost(admission.obstacles())
                : incumbent.lowerBound();
        long gap = incumbent.value() - incumbent.lowerBound();

        try {
            ImprovementMethod method =
                    incumbent.isProven() || patience == Patience.NONE ? unused -> false : setUp.get();
            while (!incumbent.isProven() && !limits.expired() && method.round(limits)) {
                long nodes = statistics.evaluated();
                if (listener != null
                        && nodes - reportedAt
                                >= (long) NODES_BETWEEN_REPORTS
                                        * admission.jobs().size()) {
                    report(incumbent);
                }
                if (gap - (incumbent.value() - incumbent.lowerBound()) > (incumbent.value() - ideal) / REAL_PROGRESS) {
                    gap = incumbent.value() - incumbent.lowerBound();
                    lastProgress = nodes;
                }

                boolean stagnant = nodes - lastProgress > Math.max(STAGNANT_NODES, (lastProgress - start) / 2);
                if (patience == Patience.UNTIL_STAGNANT && stagnant) {
                    break;
                }
            }
        } catch (LimitException | OutOfMemoryError | InputException limit) {
            // The input has given a plan, so only a limit of grounding can refuse it now.
            // The incumbent changes only between searches, so it is whole.
        }
        return report(incumbent);
    }

    /** The PDDL+ engine, sharing one grounding of the whole problem between the first plan and all iterations. */
    private Engine groundingWholeOnce(StationDomain domain) {
        PddlEngine engine = new PddlEngine(domain, SearchAids.ALL, statistics);
        Map<Integer, PddlSearch> whole = new HashMap<>();
        return (problem, limits) -> problem.jobs().size() == admission.jobs().size() && problem.objective() == objective
                ? whole.computeIfAbsent(0, key -> engine.prepare(problem, limits))
                : engine.prepare(problem, limits);
    }

    private Solution report(Incumbent incumbent) {
        if (best == null || incumbent.value() < reportedValue || incumbent.lowerBound() > reportedBound) {
            reported = best == null || incumbent.value() < reportedValue ? incumbent.workings() : reported;
            reportedValue = incumbent.value();
            reportedBound = incumbent.lowerBound();
            reportedAt = statistics.evaluated();
            best = builder.solution(reported, reportedBound);
            if (listener != null) {
                listener.accept(best);
            }
        }
        return best;
    }
}
