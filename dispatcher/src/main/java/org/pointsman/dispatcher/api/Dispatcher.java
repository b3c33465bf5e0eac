package org.pointsman.dispatcher.api;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.dispatcher.engine.Engine;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.dispatcher.optimise.EditedDomainOptimiser;
import org.pointsman.dispatcher.optimise.Optimiser;
import org.pointsman.dispatcher.optimise.Patience;
import org.pointsman.dispatcher.optimise.Strategy;
import org.pointsman.dispatcher.pddl.PddlEngine;
import org.pointsman.dispatcher.repair.ChangeAnalysis;
import org.pointsman.dispatcher.repair.OldPlan;
import org.pointsman.dispatcher.repair.Repairer;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.schedule.DeadlockException;
import org.pointsman.dispatcher.schedule.IdealRuns;
import org.pointsman.dispatcher.schedule.RollingWindow;
import org.pointsman.dispatcher.schedule.SolutionBuilder;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.preprocessor.encoding.StationDomain;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Solution;

/**
 * Dispatches the trains of one scenario, on one thread at a time. Every plan that it returns has passed the rule checker.
 * Its methods throw {@link NoPlanException} if it is proven that there is no plan, and {@link LimitException} if a limit
 * runs out before there is one.
 */
public final class Dispatcher {
    private final Scenario scenario;
    private final CompiledStation compiled;
    private final SearchStatistics statistics = new SearchStatistics();
    private final @Nullable StationDomain edited;
    private final IdealRuns idealRuns;
    private @Nullable Admission admission;

    public Dispatcher(Scenario scenario) {
        this(scenario, null);
    }

    /** {@code domain} replaces the built-in one for the PDDL+ engine; null keeps that. */
    public Dispatcher(Scenario scenario, @Nullable StationDomain domain) {
        this(new CompiledStation(scenario), domain, new IdealRuns(scenario));
    }

    private Dispatcher(CompiledStation compiled, @Nullable StationDomain domain, IdealRuns idealRuns) {
        edited = domain == null || domain.builtIn() ? null : domain;
        this.scenario = compiled.scenario();
        this.compiled = compiled;
        this.idealRuns = idealRuns;
    }

    /** A dispatcher for a later scenario of the same day. It reuses what this one has worked out, and gives the same results as a new one. */
    public Dispatcher next(Scenario later) {
        return new Dispatcher(compiled.next(later), edited, idealRuns.forScenario(later));
    }

    /** The work of the searches so far. */
    public SearchStatistics statistics() {
        return statistics;
    }

    /** The domain that the PDDL+ engine plans with. */
    public StationDomain domain() {
        return edited == null ? StationDomain.standard() : edited;
    }

    /** Finds a good plan quickly. The move engine improves its first plan briefly. */
    public Solution plan(EngineChoice engine, SearchAids aids, Limits limits) {
        return serving(new Admission(compiled, limits), admitted -> {
            if (engine.usesPddl(admitted.jobs().size() + admitted.obstacles().size(), edited != null)) {
                return planOnPddl(admitted, domain(), aids, limits);
            }
            // The first plan keeps only one core busy, so another works out the ideal meanwhile.
            admitted.useKnown(idealRuns);
            ForkJoinPool.commonPool().execute(admitted::ideal);
            Optimiser optimiser = new Optimiser(admitted, Objective.COST, statistics, null);
            return optimiser.exact(optimiser.firstPlan(limits), Patience.BRIEF, 0, limits);
        });
    }

    /** Plans with the PDDL+ engine. */
    public Solution plan(StationDomain domain, SearchAids aids, Limits limits) {
        return serving(new Admission(compiled, limits), admitted -> planOnPddl(admitted, domain, aids, limits));
    }

    private Solution planOnPddl(Admission admitted, StationDomain domain, SearchAids aids, Limits limits) {
        if (!domain.builtIn()) {
            return new EditedDomainOptimiser(admitted, Objective.COST, domain, aids, statistics, better -> {})
                    .optimise(null, Strategy.EXACT, Patience.BRIEF, limits);
        }
        SearchOutcome outcome =
                RollingWindow.plan(new PddlEngine(domain, aids, statistics), admitted, Objective.COST, limits);
        return new SolutionBuilder(admitted, Objective.COST).solution(outcome.plan(), outcome.lowerBound());
    }

    /**
     * Improves on a first plan until it is proven optimal, the strategy runs dry, or a limit runs out.
     *
     * @param listener gets each better plan and each better bound, on the calling thread
     */
    public Solution optimise(
            Strategy strategy, Objective objective, long seed, Limits limits, Consumer<Solution> listener) {

        return serving(
                new Admission(compiled, limits),
                admitted -> edited != null
                        ? underEdit(admitted, objective, listener)
                                .optimise(null, strategy, Patience.UNTIL_LIMIT, limits)
                        : improve(admitted, null, strategy, objective, seed, limits, listener));
    }

    /** The same from a plan that was valid in the scenario {@code before}. Its past is kept, and nothing else of it need be. */
    public Solution optimise(
            Scenario before,
            Plan plan,
            Strategy strategy,
            Objective objective,
            long seed,
            Limits limits,
            Consumer<Solution> listener) {
        OldPlan old = new OldPlan(before, plan, scenario);
        return serving(new Admission(compiled, old.plan(), 0), admitted -> {
            if (edited != null) {
                return underEdit(admitted, objective, listener).optimise(old, strategy, Patience.UNTIL_LIMIT, limits);
            }
            List<Working> workings =
                    Repairer.repair(admitted, old, new MoveEngine(statistics), false, statistics, limits);
            // The makespan cancels no train, so a plan that does is no start for it.
            boolean usable = objective == Objective.COST || workings.stream().noneMatch(Working::isCancelled);
            return improve(admitted, usable ? unproven(workings) : null, strategy, objective, seed, limits, listener);
        });
    }

    private Solution improve(
            Admission admitted,
            @Nullable SearchOutcome first,
            Strategy strategy,
            Objective objective,
            long seed,
            Limits limits,
            Consumer<Solution> listener) {
        Optimiser optimiser = new Optimiser(admitted, objective, statistics, listener);
        return strategy == Strategy.EXACT
                ? optimiser.exact(
                        first == null ? optimiser.firstPlan(limits) : first, Patience.UNTIL_LIMIT, seed, limits)
                : optimiser.onPddl(strategy, domain(), first, limits);
    }

    private EditedDomainOptimiser underEdit(Admission admitted, Objective objective, Consumer<Solution> listener) {
        return new EditedDomainOptimiser(admitted, objective, domain(), SearchAids.ALL, statistics, listener);
    }

    private static SearchOutcome unproven(List<Working> workings) {
        return new SearchOutcome(workings, Working.cost(workings), -Engine.Search.NO_BOUND, false);
    }

    public RepairResult repair(Scenario before, Plan plan, RepairOptions options, Limits limits) {
        return repair(before, plan, options, limits, better -> {});
    }

    /**
     * Repairs a plan that was valid in the scenario {@code before} the disruption: a safe plan at once, then better ones.
     *
     * @param listener gets the first plan, and then better plans and bounds, on the calling thread. Their changes are worked
     *     out only if it asks for them.
     */
    public RepairResult repair(
            Scenario before, Plan plan, RepairOptions options, Limits limits, Consumer<RepairResult> listener) {
        OldPlan old = new OldPlan(before, plan, scenario);
        boolean anchors = options.method() == RepairOptions.Method.ANCHOR;
        Function<Solution, RepairResult> result =
                solution -> new RepairResult(solution, () -> ChangeAnalysis.of(scenario, plan, old, solution.plan()));
        return result.apply(
                serving(new Admission(compiled, old.plan(), anchors ? options.changePenalty() : 0), admitted -> {
                    // The ideal is needed only for the figures, so another core works it out meanwhile.
                    admitted.useKnown(idealRuns);
                    ForkJoinPool.commonPool().execute(admitted::ideal);
                    boolean pddl = options.engine()
                            .usesPddl(
                                    admitted.jobs().size()
                                            + admitted.obstacles().size(),
                                    edited != null);
                    if (edited != null) {
                        return underEdit(admitted, Objective.COST, better -> listener.accept(result.apply(better)))
                                .optimise(anchors ? old : null, Strategy.EXACT, options.patience(), limits);
                    }
                    Engine engine =
                            pddl ? new PddlEngine(domain(), SearchAids.ALL, statistics) : new MoveEngine(statistics);
                    Patience patience = options.engine() == EngineChoice.PDDL ? Patience.NONE : options.patience();
                    SearchOutcome first = anchors
                            ? unproven(Repairer.repair(
                                    admitted, old, engine, patience == Patience.NONE, statistics, limits))
                            : RollingWindow.plan(engine, admitted, Objective.COST, limits);
                    return new Optimiser(
                                    admitted,
                                    Objective.COST,
                                    statistics,
                                    better -> listener.accept(result.apply(better)))
                            .exact(first, patience, options.seed(), limits);
                }));
    }

    /** Where only some trains can slip past before track is lost for good, the last of them is given up. */
    private Solution serving(Admission first, Function<Admission, Solution> work) {
        Admission admitted = first;
        while (true) {
            admission = admitted;
            try {
                return work.apply(admitted);
            } catch (DeadlockException noPlan) {
                if (!compiled.routes().isComplete()) {
                    throw new InputException(
                            "",
                            "the direct routes allow no plan, and the station has too many loops to try the others",
                            "Give each direction of travel its own flags, or remove itineraries that form loops.");
                }
                admitted = admitted.withoutOneOf(noPlan.jobs()).orElseThrow(() -> noPlan);
            } catch (OutOfMemoryError full) {
                throw new LimitException(Limits.Reason.MEMORY);
            }
        }
    }

    private Admission admission() {
        if (admission == null) {
            admission = new Admission(compiled);
        }
        return admission;
    }

    /** The grounded task for the trains that can be served. */
    public TaskFiles encode(StationDomain domain, Limits limits) {
        return PddlExport.task(admission().whole(Objective.COST), domain, false, limits);
    }

    /** The same task with a clock that starts just before the first train, and not at midnight. */
    public TaskFiles encodeFromFirstTrain(Limits limits) {
        return PddlExport.task(admission().whole(Objective.COST), domain(), true, limits);
    }

    /** The task of the last repair: the trains that it changed are free, and the moves of all others are timed events. */
    public TaskFiles encode(RepairResult repair, Limits limits) {
        return PddlExport.task(anchored(repair), domain(), false, limits);
    }

    private Subproblem anchored(RepairResult repair) {
        return admission()
                .anchoring(repair.changes().stream()
                        .map(change -> change.train().id())
                        .collect(Collectors.toSet()));
    }

    /** A plan as a plan of the task that {@link #encode(StationDomain, Limits)} writes. */
    public PddlPlan toPddl(Plan plan) {
        return PddlExport.plan(admission().whole(Objective.COST), plan);
    }

    /** The last repair as a plan of the task that {@link #encode(RepairResult, Limits)} writes. */
    public PddlPlan toPddl(RepairResult repair) {
        return PddlExport.plan(anchored(repair), repair.solution().plan());
    }

    /** The trains that have no route. */
    public List<Plan.Unserved> unserved() {
        return admission().unserved();
    }

    /** By train id: when each served train would end if it had the station to itself. Its delay counts from there. */
    public Map<String, Integer> idealEnds() {
        return admission().ideal().ends();
    }
}
