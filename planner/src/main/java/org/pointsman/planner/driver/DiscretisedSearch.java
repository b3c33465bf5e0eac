package org.pointsman.planner.driver;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.grammar.tree.Domain;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.planner.general.FirstPlanSearch;
import org.pointsman.planner.general.GeneralPlanner;
import org.pointsman.planner.general.PlannerSettings;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.GroundPlan;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.temporal.DurativePlans;
import org.pointsman.planner.validation.Verdict;

/** The search over time steps, which is complete on its grid. If the given step has no plan, it tries smaller ones. */
final class DiscretisedSearch {
    /** The step is divided by each of these in turn. Decimal fractions meet the times that people write. */
    private static final int[] DIVISORS = {2, 10, 100, 1000};

    /** The work for each smaller step, about a second. More finds more plans, and delays the verdict that there is none. */
    private static final long BUDGET = 60_000_000;

    private final Domain domain;
    private final GroundTask task;
    private final TaskPlanner.Options options;
    private final Limits limits;
    private final SearchStatistics statistics;
    private final Warnings warnings;
    private PlannerSettings settings;
    private GeneralPlanner planner;

    DiscretisedSearch(
            Domain domain,
            GroundTask task,
            TaskPlanner.Options options,
            Limits limits,
            SearchStatistics statistics,
            Warnings warnings) {
        this.domain = domain;
        this.task = task;
        this.options = options;
        this.limits = limits;
        this.statistics = statistics;
        this.warnings = warnings;
        settings = options.settings();
        planner = new GeneralPlanner(task, settings, limits, statistics);
    }

    /** Gives the incumbent a first plan if it has none, and then improves it if the mode asks for that. */
    void run(BestPlan incumbent) {
        if (settings.mode() == PlannerSettings.Mode.OPTIMAL && !planner.canProve()) {
            warnings.warn(
                    Diagnostic.of(
                            task.file(),
                            "no plan can be proven optimal, because an effect may improve the metric",
                            "The search returns the best plan that it finds. In a task with time, a proof needs a linear metric that never improves."));
        }
        if (incumbent.isEmpty()) {
            PddlPlan first = DurativePlans.join(
                    first(plan -> incumbent.divergence(DurativePlans.join(plan, domain), settings.step(), limits)),
                    domain);
            offer(incumbent, incumbent.separated(first, settings, limits));
        }
        if (settings.mode() != PlannerSettings.Mode.FIRST) {
            PddlPlan best = incumbent.best().plan();
            if (planner.improve(
                    incumbent.cost(),
                    best.steps().size() + best.end() / settings.step(),
                    better -> offer(incumbent, DurativePlans.join(better, domain)))) {
                incumbent.markOptimal();
            }
        }
    }

    private void offer(BestPlan incumbent, PddlPlan plan) {
        if (incumbent.offer(plan, settings) instanceof Verdict.Invalid fault) {
            throw new IllegalStateException("the plan does not replay: " + fault.message());
        }
    }

    /**
     * A first plan.
     *
     * @param divergence says why a plan holds only because Euler's method steps over a pole
     * @throws NoPlanException if there is none
     */
    GroundPlan first(Function<GroundPlan, Optional<String>> divergence) {
        GuidedSearch guide = options.guide();
        GroundPlan plan = guide == null ? null : guide.search(task, settings.step(), limits, statistics, warnings);
        // Guidance skips times and states, so only the general search can show that there is no plan.
        plan = plan != null ? plan : planner.first(FirstPlanSearch.UNLIMITED).plan();
        if (plan == null) {
            if (!task.isTemporal() || planner.isRelaxedUnsolvable()) {
                throw new NoPlanException("there is no plan");
            }
            return withSmallerStep(divergence, null);
        }
        Optional<String> fault = divergence.apply(plan);
        if (fault.isEmpty() || !options.mayShrinkStep()) {
            return plan;
        }
        return withSmallerStep(divergence, fault.get());
    }

    /** {@code fault} is that of the plan on the given grid, or null if the grid has no plan. */
    private GroundPlan withSmallerStep(Function<GroundPlan, Optional<String>> divergence, @Nullable String fault) {
        PlannerSettings given = options.settings();
        String why = fault == null
                ? "there is no plan with a time step of " + PddlPrinter.number(given.step())
                : "the plan for a time step of " + PddlPrinter.number(given.step()) + " fails in continuous time ("
                        + fault + ")";
        double refuted = given.step();
        for (int at = 0; at < DIVISORS.length && options.mayShrinkStep(); at++) {
            double step = given.step() / DIVISORS[at];
            settings = given.withSteps(
                    step,
                    Math.abs(Math.IEEEremainder(step, given.integrationStep())) < step * Comparison.TOLERANCE
                            ? given.integrationStep()
                            : step);
            planner = new GeneralPlanner(task, settings, limits, statistics);
            FirstPlanSearch.Result result = planner.first(BUDGET);
            GroundPlan plan = result.plan();
            if (plan != null && divergence.apply(plan).isEmpty()) {
                warnings.warn(Diagnostic.of(
                        "",
                        why + ", so the step is " + PddlPrinter.number(step),
                        "Validate the plan with --step " + PddlPrinter.number(settings.integrationStep()) + "."));
                return plan;
            } else if (plan == null && !result.exhausted()) {
                break;
            }
            refuted = plan == null ? step : refuted;
        }
        if (fault != null) {
            throw new InputException(
                    task.file(),
                    why + ", and no smaller step gave a plan that holds",
                    "Bound the rate, or stop its process before the value runs away.");
        }
        throw new RestrictedNoPlanException(why
                + (refuted < given.step() ? ", nor with one of " + PddlPrinter.number(refuted) : "")
                + (domain.durativeActions().isEmpty() ? "" : ", if " + TaskPlanner.DURATIVE_RESTRICTION));
    }
}
