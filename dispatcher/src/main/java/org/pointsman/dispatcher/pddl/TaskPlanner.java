package org.pointsman.dispatcher.pddl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.guidance.Aids;
import org.pointsman.dispatcher.guidance.Guidance;
import org.pointsman.dispatcher.guidance.HeuristicFile;
import org.pointsman.dispatcher.schedule.NoPlanException;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.planner.general.GeneralPlanner;
import org.pointsman.planner.general.Settings;
import org.pointsman.planner.grounding.Grounder;
import org.pointsman.planner.search.AStar;
import org.pointsman.planner.search.Effort;
import org.pointsman.planner.search.SearchResult;
import org.pointsman.planner.search.SearchSettings;
import org.pointsman.planner.task.GroundPlan;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.temporal.DurativePlans;
import org.pointsman.planner.validation.UnsetFluents;
import org.pointsman.planner.validation.Validator;
import org.pointsman.planner.validation.Verdict;

/** Plans any PDDL+ task, with the train guidance if there is a heuristics file. Every plan is replayed first. */
public final class TaskPlanner {
    /**
     * How to search.
     *
     * @param heuristicFile null for the general search
     * @param aids for the guided search
     */
    public record Options(@Nullable Source heuristicFile, Settings settings, Aids aids) {
        public Options(@Nullable Source heuristicFile, double step, Aids aids) {
            this(heuristicFile, Settings.of(step, aids.deltaQueue(), aids.heuristic()), aids);
        }
    }

    /**
     * A plan, and what its replay showed.
     *
     * @param optimal proven among the plans whose actions lie on the grid of the step
     */
    public record Result(PddlPlan plan, Verdict.Valid replay, boolean optimal) {}

    private TaskPlanner() {}

    public static Result plan(LiftedTask lifted, Options options, Limits limits, Effort effort, Warnings warnings) {
        return plan(lifted, options, limits, effort, warnings, better -> {});
    }

    /**
     * Finds a plan.
     *
     * @param listener gets each better plan
     * @throws NoPlanException if there is none on the grid of the time step
     * @throws LimitException if a limit runs out first
     */
    public static Result plan(
            LiftedTask lifted,
            Options options,
            Limits limits,
            Effort effort,
            Warnings warnings,
            Consumer<Result> listener) {
        Grounder grounder = Grounder.of(lifted, limits);
        GroundTask task = grounder.task();
        UnsetFluents.warn(task, warnings);
        Optional<Condition> unreachable = grounder.unreachableGoal();
        if (unreachable.isPresent()) {
            throw new NoPlanException(
                    "there is no plan: the goal " + PddlPrinter.print(unreachable.get()) + " can never hold");
        }
        List<Result> results = new ArrayList<>();
        GeneralPlanner.Found best = search(task, options, limits, effort, warnings, found -> {
            Warnings once = results.isEmpty() ? warnings : Warnings.ignored();
            Verdict verdict =
                    Validator.validate(task, found.plan(), options.settings.integrationStep(), Limits.none(), once);
            if (!(verdict instanceof Verdict.Valid valid)) {
                throw new IllegalStateException("the plan does not replay: " + verdict);
            }
            PddlPlan plan = DurativePlans.join(found.plan(), lifted.domain());
            results.add(new Result(
                    plan, new Verdict.Valid(plan.steps().size(), valid.end(), valid.metric()), found.optimal()));
            listener.accept(results.get(results.size() - 1));
        });
        Result last = results.get(results.size() - 1);
        return new Result(last.plan, last.replay, best.optimal());
    }

    static GeneralPlanner.Found search(
            GroundTask task,
            Options options,
            Limits limits,
            Effort effort,
            Warnings warnings,
            Consumer<GeneralPlanner.Found> listener) {
        Source file = options.heuristicFile;
        GroundPlan guided =
                file == null ? null : guided(task, HeuristicFile.read(file, task, warnings), options, limits, effort);
        GeneralPlanner general = new GeneralPlanner(task, options.settings, limits, effort);
        if (options.settings.mode() == Settings.Mode.OPTIMAL && !general.canProve()) {
            warnings.warn(
                    Diagnostic.of(
                            task.file(),
                            "no plan can be proven optimal, because an effect may improve the metric",
                            "The search returns the best plan that it finds. A proof needs a metric that only grows by fixed amounts."));
        }
        // Guidance skips times and states, so only the general search can show that there is no plan.
        String grid = task.isTemporal() ? " with a time step of " + PddlPrinter.number(options.settings.step()) : "";
        return guided != null
                ? general.goOnFrom(guided, listener)
                : general.plan(listener).orElseThrow(() -> new NoPlanException("there is no plan" + grid));
    }

    private static @Nullable GroundPlan guided(
            GroundTask task, Guidance guidance, Options options, Limits limits, Effort effort) {
        for (int width = guidance.firstWidth(); ; width *= 2) {
            SearchSettings settings = guidance.settings(options.aids, width, Double.POSITIVE_INFINITY, List.of());
            SearchResult result = AStar.search(task, settings.withStep(options.settings.step()), limits, effort);
            if (result.plan() != null || !result.anyCut()) {
                return result.plan();
            }
        }
    }
}
