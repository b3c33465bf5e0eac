package org.pointsman.dispatcher.pddl;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.dispatcher.engine.Engine;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.guidance.Guidance;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.dispatcher.guidance.TaskScope;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.dispatcher.state.LowerBound;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.planner.search.AStar;
import org.pointsman.planner.search.Heuristic;
import org.pointsman.planner.search.SearchResult;
import org.pointsman.planner.search.SearchSettings;
import org.pointsman.planner.search.TimeDiscretisation;
import org.pointsman.planner.task.GroundPlan;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.preprocessor.encoding.Encoding;
import org.pointsman.preprocessor.encoding.PlanTranslator;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;

/** A subproblem, grounded once, for any number of searches. */
public final class PddlSearch implements Engine.Search {
    private final PddlEngine engine;
    private final Subproblem problem;
    private final Encoding.Subject subject;
    private final Scenario scenario;
    private final @Nullable DomainPricing pricing;
    private final Encoding encoding;
    private final Guidance guidance;
    private final long rootBound;

    PddlSearch(PddlEngine engine, Subproblem problem, Limits limits) {
        this.engine = engine;
        this.problem = problem;
        subject = TaskScope.of(problem).withoutCancelling();
        scenario = subject.scenario();
        encoding = Encoding.of(
                engine.domain().trackingBuiltInCost(),
                subject,
                problem.compiled().routes(),
                limits);
        pricing = engine.priced()
                ? new DomainPricing(problem, encoding.task(), engine.domain().onlyRestricts())
                : null;
        guidance = Guidance.of(problem, encoding.task(), encoding.names(), encoding.timeZero());
        LowerBound lowerBound = new LowerBound(problem);
        rootBound = lowerBound.assess(problem.start()) ? lowerBound.value() : NO_BOUND;
    }

    public Encoding encoding() {
        return encoding;
    }

    public Guidance guidance() {
        return guidance;
    }

    @Override
    public int firstWidth() {
        return guidance.firstWidth();
    }

    @Override
    public SearchOutcome run(int width, long bound, Limits limits) {
        return run(
                encoding.task(),
                guidance.settings(
                        engine.aids(), width, bound == NO_BOUND ? Double.POSITIVE_INFINITY : (double) bound, List.of()),
                limits);
    }

    /** Searches the task, or a rewritten one with the same actions. */
    public SearchOutcome run(GroundTask task, SearchSettings settings, Limits limits) {
        return outcome(AStar.search(task, settings, limits, engine.statistics()), settings, limits);
    }

    private SearchOutcome outcome(SearchResult result, SearchSettings settings, Limits limits) {
        GroundPlan plan = result.plan();
        List<Working> workings = plan == null ? null : problem.workings(runs(plan));
        if (pricing != null && plan != null && workings != null) {
            workings = requireNonNull(pricing.priced(workings, plan, limits));
        }
        long value = workings == null ? Math.min(NO_BOUND, (long) settings.bound()) : problem.value(workings);
        long lowestCut = result.anyCut() ? (long) result.lowestCut() : NO_BOUND;
        // Under an edited domain a move may be worth putting off, which this search does not try, so it proves nothing.
        long proven =
                engine.domain().builtIn() ? Math.max(rootBound, lowestCut) : pricing == null ? rootBound : -NO_BOUND;
        return new SearchOutcome(workings, value, Math.min(value, proven), lowestCut >= value);
    }

    /**
     * A* without a width or maximum times, for a plan whose value is under the bound. If the edits may lower the cost, the
     * estimate only orders the nodes, and none is pruned by it.
     *
     * @param everySecond whether a move is tried at every second, or only when it has just become possible
     * @return null if it has evaluated {@code nodes} states without an end
     */
    public @Nullable SearchOutcome runCompletely(long bound, boolean everySecond, long nodes, Limits limits) {
        SearchSettings beam =
                guidance.settings(new SearchAids(true, true, false), Integer.MAX_VALUE, (double) bound, List.of());
        Heuristic heuristic = beam.heuristic();
        long[] left = {nodes};
        Heuristic counting = (state, node, parent, action) -> {
            if (--left[0] < 0) {
                throw new OutOfNodes();
            }
            return heuristic.estimate(state, node, parent, action);
        };
        TimeDiscretisation time = everySecond ? TimeDiscretisation.complete(1, true) : beam.waiting();
        SearchSettings bounded = new SearchSettings(counting, List.of(), time, Integer.MAX_VALUE, (double) bound);
        try {
            if (engine.domain().onlyRestricts()) {
                return run(encoding.task(), bounded, limits);
            }

            return outcome(
                    AStar.searchWithoutPruning(
                            encoding.task(),
                            SearchSettings.of(counting, time),
                            (double) (bound - 1),
                            limits,
                            engine.statistics()),
                    bounded,
                    limits);
        } catch (OutOfNodes spent) {
            return null;
        }
    }

    private static final class OutOfNodes extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Workings of all jobs, from any source, at an edited domain's price. Null if the domain does not allow them. */
    public @Nullable List<Working> priced(List<Working> workings, Limits limits) {
        List<Run> runs =
                workings.stream().flatMap(working -> working.runs().stream()).toList();
        GroundPlan plan = new PlanTranslator(scenario, encoding.names())
                .unanchored(new Plan(runs, List.of(), List.of()), subject);
        return requireNonNull(pricing).priced(problem.workings(runs), plan, limits);
    }

    /**
     * That a station has no plan is said only when the move search agrees. An edited domain may allow more than the guidance
     * knows of, so it is searched blind.
     */
    @Override
    public SearchOutcome lastResort(Limits limits) {
        if (engine.domain().builtIn()) {
            return new MoveEngine(engine.statistics()).prepare(problem, limits).lastResort(limits);
        }

        SearchSettings complete = SearchSettings.of(Heuristic.blind(), TimeDiscretisation.complete(1, true));
        SearchOutcome outcome = run(encoding.task(), complete, limits);
        if (!outcome.found()) {
            throw new NoPlanException(
                    "there is no plan with the domain " + engine.domain().file());
        }
        return outcome;
    }

    /** The searched moves, after those that the past has anchored. */
    private List<Run> runs(GroundPlan plan) {
        Map<String, Run> runs = new LinkedHashMap<>();
        List<Run> searched = new PlanTranslator(scenario, encoding.names()).runs(plan);
        searched.forEach(run -> runs.put(run.train().id(), run));
        for (Run past : problem.start().runs()) {
            runs.merge(
                    past.train().id(),
                    past,
                    (later, same) -> new Run(
                            past.train(),
                            past.platform() == null ? later.platform() : past.platform(),
                            Stream.concat(past.moves().stream(), later.moves().stream())
                                    .toList(),
                            false));
        }
        return List.copyOf(runs.values());
    }
}
