package org.pointsman.dispatcher.optimise;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.engine.CancellingEngine;
import org.pointsman.dispatcher.engine.Engine;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.dispatcher.pddl.PddlEngine;
import org.pointsman.dispatcher.pddl.PddlSearch;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.schedule.RollingWindow;
import org.pointsman.dispatcher.schedule.SolutionBuilder;
import org.pointsman.dispatcher.state.Job;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.preprocessor.encoding.StationDomain;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Solution;

/** Runs a strategy from a first plan until it has a proof, runs dry or meets a limit. */
public final class Optimiser {
    /** A narrow beam gives the first plan sooner and worse. The methods that follow improve it. */
    private static final int FIRST_WIDTH = 3;

    private final Admission admission;
    private final Objective objective;
    private final SearchStatistics effort;
    private final Consumer<Solution> listener;
    private @Nullable Solution best;
    private long reportedValue;
    private long reportedBound;

    /** The listener gets each better plan and each better bound, on the calling thread. */
    public Optimiser(Admission admission, Objective objective, SearchStatistics effort, Consumer<Solution> listener) {
        this.admission = admission;
        this.objective = objective;
        this.effort = effort;
        this.listener = listener;
    }

    /** The best plan. It throws {@link LimitException} only if a limit runs out before the first one. */
    public Solution run(Strategy strategy, long seed, Limits limits) {
        Engine engine = strategy == Strategy.EXACT
                ? new CancellingEngine(new MoveEngine(FIRST_WIDTH, true, effort))
                : groundingWholeOnce();
        Incumbent incumbent =
                new Incumbent(admission, objective, RollingWindow.plan(engine, admission, objective, limits));
        if (strategy != Strategy.EXACT && admission.jobs().stream().anyMatch(Job::mayBeCancelled)) {
            incumbent.capBounds(CancellingEngine.leastWithCancellation(admission.whole(objective)));
        }
        report(incumbent);
        try {
            ImprovementMethod method =
                    incumbent.isProven() ? unused -> false : method(strategy, incumbent, engine, seed, limits);
            while (!incumbent.isProven() && !limits.expired() && method.round(limits)) {
                report(incumbent);
            }
        } catch (LimitException | OutOfMemoryError | InputException limit) {
            // The input has given a plan, so only a limit of grounding can refuse it now.
            // The incumbent changes only between searches, so it is whole.
        }
        return report(incumbent);
    }

    private ImprovementMethod method(Strategy strategy, Incumbent incumbent, Engine engine, long seed, Limits limits) {
        if (strategy == Strategy.EXACT) {
            return new ExactStrategy(incumbent, effort, seed, limits);
        }
        PddlSearch search = (PddlSearch) engine.prepare(admission.whole(objective), limits);
        return strategy == Strategy.GRADIENT || strategy == Strategy.COMBINED
                ? new GradientStrategy(incumbent, search, strategy)
                : new BoundTightening(incumbent, search, strategy);
    }

    /** The PDDL+ engine, sharing one grounding of the whole problem between the first plan and all iterations. */
    private Engine groundingWholeOnce() {
        PddlEngine engine = new PddlEngine(StationDomain.standard(), SearchAids.ALL, effort);
        Map<Integer, PddlSearch> whole = new HashMap<>();
        return (problem, limits) -> problem.jobs().size() == admission.jobs().size() && problem.objective() == objective
                ? whole.computeIfAbsent(0, key -> engine.prepare(problem, limits))
                : engine.prepare(problem, limits);
    }

    private Solution report(Incumbent incumbent) {
        if (best == null || incumbent.value() < reportedValue || incumbent.lowerBound() > reportedBound) {
            reportedValue = incumbent.value();
            reportedBound = incumbent.lowerBound();
            best = new SolutionBuilder(admission, objective).solution(incumbent.workings(), reportedBound);
            listener.accept(best);
        }
        return best;
    }
}
