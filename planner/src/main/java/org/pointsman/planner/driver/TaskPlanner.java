package org.pointsman.planner.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.planner.general.GeneralPlanner;
import org.pointsman.planner.general.PlannerSettings;
import org.pointsman.planner.grounding.Grounder;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.planner.task.GroundPlan;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.temporal.DurativePlans;
import org.pointsman.planner.validation.UnsetFluents;
import org.pointsman.planner.validation.Validator;
import org.pointsman.planner.validation.Verdict;

/** Plans any PDDL+ task, trying a guided search first if there is one. A plan is validated before it is returned. */
public final class TaskPlanner {
    /**
     * How to search.
     *
     * @param guide null for the general search alone
     */
    public record Options(@Nullable GuidedSearch guide, PlannerSettings settings) {}

    /**
     * A plan, and what its replay showed.
     *
     * @param optimal proven among the plans whose actions lie on the grid of the step
     */
    public record Result(PddlPlan plan, Verdict.Valid replay, boolean optimal) {}

    private TaskPlanner() {}

    public static Result plan(
            LiftedTask lifted, Options options, Limits limits, SearchStatistics statistics, Warnings warnings) {
        return plan(lifted, options, limits, statistics, warnings, better -> {});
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
            SearchStatistics statistics,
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
        GeneralPlanner.Found best = search(task, options, limits, statistics, warnings, found -> {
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
            SearchStatistics statistics,
            Warnings warnings,
            Consumer<GeneralPlanner.Found> listener) {
        GuidedSearch guide = options.guide;
        GroundPlan guided =
                guide == null ? null : guide.search(task, options.settings.step(), limits, statistics, warnings);
        GeneralPlanner general = new GeneralPlanner(task, options.settings, limits, statistics);
        if (options.settings.mode() == PlannerSettings.Mode.OPTIMAL && !general.canProve()) {
            warnings.warn(
                    Diagnostic.of(
                            task.file(),
                            "no plan can be proven optimal, because an effect may improve the metric",
                            "The search returns the best plan that it finds. A proof needs a metric that only grows by fixed amounts."));
        }
        // Guidance skips times and states, so only the general search can show that there is no plan.
        String grid = task.isTemporal() ? " with a time step of " + PddlPrinter.number(options.settings.step()) : "";
        return guided != null
                ? general.improveFrom(guided, listener)
                : general.plan(listener).orElseThrow(() -> new NoPlanException("there is no plan" + grid));
    }
}
