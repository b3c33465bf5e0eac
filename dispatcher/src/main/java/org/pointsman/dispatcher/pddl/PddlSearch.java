package org.pointsman.dispatcher.pddl;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.dispatcher.engine.Engine;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.guidance.Guidance;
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
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Scenario;

/** A subproblem, grounded once, for any number of searches. */
public final class PddlSearch implements Engine.Search {
    private final PddlEngine engine;
    private final Subproblem problem;
    private final Scenario scenario;
    private final Encoding encoding;
    private final Guidance guidance;
    private final long rootBound;

    PddlSearch(PddlEngine engine, Subproblem problem, Limits limits) {
        this.engine = engine;
        this.problem = problem;
        Encoding.Subject subject = TaskScope.of(problem).withoutCancelling();
        scenario = subject.scenario();
        encoding = Encoding.of(engine.domain(), subject, problem.compiled().routes(), limits);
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
        SearchResult result = AStar.search(task, settings, limits, engine.effort());
        GroundPlan plan = result.plan();
        List<Working> workings = plan == null ? null : problem.workings(runs(plan));
        long value = workings == null ? Math.min(NO_BOUND, (long) settings.bound()) : problem.value(workings);
        long lowestCut = result.anyCut() ? (long) result.lowestCut() : NO_BOUND;
        // An edited domain may forbid plans that the station allows, so its search proves nothing about them.
        long proven = engine.domain().builtIn() ? Math.max(rootBound, lowestCut) : rootBound;
        return new SearchOutcome(workings, value, Math.min(value, proven), lowestCut >= value);
    }

    /**
     * That a station has no plan is said only when the move search agrees. An edited domain may allow more than the guidance
     * knows of, so it is searched blind.
     */
    @Override
    public SearchOutcome lastResort(Limits limits) {
        if (engine.domain().builtIn()) {
            return new MoveEngine(engine.effort()).prepare(problem, limits).lastResort(limits);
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
