package org.pointsman.dispatcher.pddl;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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
import org.pointsman.planner.grounding.Grounder;
import org.pointsman.planner.search.AStar;
import org.pointsman.planner.search.Effort;
import org.pointsman.planner.search.Heuristic;
import org.pointsman.planner.search.SearchResult;
import org.pointsman.planner.search.SearchSettings;
import org.pointsman.planner.search.Waiting;
import org.pointsman.planner.task.GroundPlan;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.validation.UnsetFluents;
import org.pointsman.planner.validation.Validator;
import org.pointsman.planner.validation.Verdict;

/** Plans any PDDL+ task, with the train guidance if there is a heuristics file. Every plan is replayed first. */
public final class TaskPlanner {
    /**
     * How to search.
     *
     * @param heuristicFile null for a blind search
     * @param step of time
     */
    public record Options(@Nullable Source heuristicFile, double step, Aids aids) {}

    /** A plan, and what its replay showed. */
    public record Result(PddlPlan plan, Verdict.Valid replay) {}

    private TaskPlanner() {}

    /**
     * Finds a plan.
     *
     * @throws NoPlanException if there is none on the grid of the time step
     * @throws LimitException if a limit runs out first
     */
    public static Result plan(LiftedTask lifted, Options options, Limits limits, Effort effort, Warnings warnings) {
        Grounder grounder = Grounder.of(lifted, limits);
        GroundTask task = grounder.task();
        UnsetFluents.warn(task, warnings);
        Optional<Condition> unreachable = grounder.unreachableGoal();
        if (unreachable.isPresent()) {
            throw new NoPlanException(
                    "there is no plan: the goal " + PddlPrinter.print(unreachable.get()) + " can never hold");
        }
        GroundPlan plan = search(task, options, limits, effort, warnings);
        Verdict verdict = Validator.validate(task, plan, options.step, Limits.none(), warnings);
        if (verdict instanceof Verdict.Valid valid) {
            return new Result(plan.toPddl(), valid);
        }
        throw new IllegalStateException("the plan does not replay: " + verdict);
    }

    static GroundPlan search(GroundTask task, Options options, Limits limits, Effort effort, Warnings warnings) {
        Source file = options.heuristicFile;
        GroundPlan plan =
                file == null ? null : guided(task, HeuristicFile.read(file, task, warnings), options, limits, effort);
        if (plan == null) {
            // Guidance skips times and states, so only a search without it can show that there is no plan.
            Waiting waiting = Waiting.complete(options.step, options.aids.deltaQueue());
            plan = AStar.search(task, SearchSettings.of(Heuristic.blind(), waiting), limits, effort)
                    .plan();
        }
        if (plan == null) {
            throw new NoPlanException("there is no plan"
                    + (task.isTemporal() ? " with a time step of " + PddlPrinter.number(options.step) : ""));
        }
        return plan;
    }

    private static @Nullable GroundPlan guided(
            GroundTask task, Guidance guidance, Options options, Limits limits, Effort effort) {
        for (int width = guidance.firstWidth(); ; width *= 2) {
            SearchSettings settings = guidance.settings(options.aids, width, Double.POSITIVE_INFINITY, List.of());
            SearchResult result = AStar.search(task, settings.withStep(options.step), limits, effort);
            if (result.plan() != null || !result.anyCut()) {
                return result.plan();
            }
        }
    }
}
