package org.pointsman.dispatcher.api;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.dispatcher.engine.CancellingEngine;
import org.pointsman.dispatcher.engine.Engine;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.guidance.HeuristicFile;
import org.pointsman.dispatcher.guidance.SearchAids;
import org.pointsman.dispatcher.guidance.TaskScope;
import org.pointsman.dispatcher.moves.MoveEngine;
import org.pointsman.dispatcher.optimise.Optimiser;
import org.pointsman.dispatcher.optimise.Strategy;
import org.pointsman.dispatcher.pddl.PddlEngine;
import org.pointsman.dispatcher.repair.ChangeAnalysis;
import org.pointsman.dispatcher.repair.OldPlan;
import org.pointsman.dispatcher.repair.Repairer;
import org.pointsman.dispatcher.schedule.Admission;
import org.pointsman.dispatcher.schedule.DeadlockException;
import org.pointsman.dispatcher.schedule.IdealCost;
import org.pointsman.dispatcher.schedule.RollingWindow;
import org.pointsman.dispatcher.schedule.SolutionBuilder;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.planner.task.TaskExport;
import org.pointsman.preprocessor.encoding.Encoding;
import org.pointsman.preprocessor.encoding.PddlNames;
import org.pointsman.preprocessor.encoding.PlanTranslator;
import org.pointsman.preprocessor.encoding.StationDomain;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Solution;
import org.pointsman.station.rules.RuleChecker;
import org.pointsman.station.rules.Violation;

/**
 * Dispatches the trains of one scenario, on one thread at a time. Every plan that it returns has passed the rule checker.
 * Its methods throw {@link NoPlanException} if it is proven that there is no plan, and {@link LimitException} if a limit
 * runs out before there is one.
 */
public final class Dispatcher {
    private final Scenario scenario;
    private final CompiledStation compiled;
    private final SearchStatistics effort = new SearchStatistics();
    private @Nullable Admission admission;

    public Dispatcher(Scenario scenario) {
        this.scenario = scenario;
        this.compiled = new CompiledStation(scenario);
    }

    /** The work of the searches so far. */
    public SearchStatistics effort() {
        return effort;
    }

    /** Plans with the PDDL+ engine. */
    public Solution plan(StationDomain domain, SearchAids aids, Limits limits) {
        return serving(new Admission(compiled), admitted -> {
            SearchOutcome outcome = RollingWindow.plan(
                    new CancellingEngine(new PddlEngine(domain, aids, effort)), admitted, Objective.COST, limits);
            List<Violation> violations =
                    domain.builtIn() ? List.of() : RuleChecker.check(scenario, admitted.plan(outcome.plan()));
            if (!violations.isEmpty()) {
                throw new RuleViolationException(domain.file(), violations);
            }
            return new SolutionBuilder(admitted, Objective.COST).solution(outcome.plan(), outcome.lowerBound());
        });
    }

    /**
     * Improves on a first plan until it is proven optimal, the strategy runs dry, or a limit runs out.
     *
     * @param listener gets each better plan and each better bound, on the calling thread
     */
    public Solution optimise(
            Strategy strategy, Objective objective, long seed, Limits limits, Consumer<Solution> listener) {

        return serving(new Admission(compiled), admitted -> new Optimiser(admitted, objective, effort, listener)
                .run(strategy, seed, limits));
    }

    /** Repairs a plan that was valid in the scenario {@code before} the disruption. */
    public RepairResult repair(Scenario before, Plan plan, RepairOptions options, Limits limits) {
        Supplier<Engine> engine =
                options.engine() == RepairOptions.EngineKind.PDDL ? pddlEngine() : () -> new MoveEngine(effort);
        OldPlan old = new OldPlan(before, plan, scenario);
        boolean anchors = options.method() == RepairOptions.Method.ANCHOR;
        Solution solution =
                serving(new Admission(compiled, old.plan(), anchors ? options.changePenalty() : 0), admitted -> {
                    SolutionBuilder builder = new SolutionBuilder(admitted, Objective.COST);
                    CompletableFuture<IdealCost> ideal = CompletableFuture.supplyAsync(admitted::ideal);
                    if (anchors) {
                        List<Working> workings = Repairer.repair(admitted, old, engine.get(), effort, limits);
                        ideal.join();
                        return builder.solution(workings, 0);
                    }
                    SearchOutcome outcome =
                            RollingWindow.plan(new CancellingEngine(engine.get()), admitted, Objective.COST, limits);
                    ideal.join();
                    return builder.solution(outcome.plan(), outcome.lowerBound());
                });
        return new RepairResult(solution, ChangeAnalysis.of(scenario, plan, old, solution.plan()));
    }

    /** Parses the domain on another thread meanwhile. */
    private Supplier<Engine> pddlEngine() {
        CompletableFuture<StationDomain> domain = CompletableFuture.supplyAsync(StationDomain::standard);
        return () -> new PddlEngine(domain.join(), SearchAids.ALL, effort);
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
        return encode(admission().whole(Objective.COST), domain, limits);
    }

    /** The task of the last repair: the trains that it changed are free, and the moves of all others are timed events. */
    public TaskFiles encode(RepairResult repair, Limits limits) {
        return encode(anchored(repair), StationDomain.standard(), limits);
    }

    private Subproblem anchored(RepairResult repair) {
        return admission()
                .anchoring(repair.changes().stream()
                        .map(change -> change.train().id())
                        .collect(Collectors.toSet()));
    }

    private TaskFiles encode(Subproblem problem, StationDomain domain, Limits limits) {
        Encoding encoding = Encoding.of(domain, TaskScope.of(problem), compiled.routes(), limits);
        LiftedTask grounded = TaskExport.withClosingAction(encoding.task(), "in-station-grounded");
        return new TaskFiles(
                PddlPrinter.print(grounded.domain()),
                PddlPrinter.print(grounded.problem()),
                HeuristicFile.write(problem));
    }

    /** A plan as a plan of the task that {@link #encode(StationDomain, Limits)} writes. */
    public PddlPlan toPddl(Plan plan) {
        return toPddl(admission().whole(Objective.COST), plan);
    }

    /** The last repair as a plan of the task that {@link #encode(RepairResult, Limits)} writes. */
    public PddlPlan toPddl(RepairResult repair) {
        return toPddl(anchored(repair), repair.solution().plan());
    }

    private static PddlPlan toPddl(Subproblem problem, Plan plan) {
        Encoding.Subject subject = TaskScope.of(problem);
        return new PlanTranslator(subject.scenario(), new PddlNames(subject.scenario()))
                .unanchored(plan, subject)
                .flattened()
                .toPddl();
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
