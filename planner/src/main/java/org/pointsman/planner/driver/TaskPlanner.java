package org.pointsman.planner.driver;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.planner.general.PlannerSettings;
import org.pointsman.planner.grounding.Grounder;
import org.pointsman.planner.scheduling.DurativePlanner;
import org.pointsman.planner.scheduling.SchedulingRules;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.planner.task.DurativeTask;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.temporal.SimultaneousEnds;
import org.pointsman.planner.validation.UnsetFluents;
import org.pointsman.planner.validation.Verdict;

/** Plans any PDDL+ task, trying a guided search first if there is one. A plan is validated before it is returned. */
public final class TaskPlanner {
    /** How far apart a plan with durative actions puts happenings that interfere. VAL's default tolerance needs over 0.001. */
    public static final double DEFAULT_GAP = 0.01;

    /** What the search over time steps assumes of durative actions, as it follows "if". */
    public static final String DURATIVE_RESTRICTION = "no action overlaps itself or lasts 0";

    /**
     * How to search.
     *
     * @param guide null for the general search alone
     * @param gap see {@link #DEFAULT_GAP}
     * @param mayShrinkStep whether smaller time steps are tried when the given one has no plan
     * @param selfOverlap whether a durative action may run twice at once, as PDDL allows
     */
    public record Options(
            @Nullable GuidedSearch guide,
            PlannerSettings settings,
            double gap,
            boolean mayShrinkStep,
            boolean selfOverlap) {
        public Options(@Nullable GuidedSearch guide, PlannerSettings settings) {
            this(guide, settings, DEFAULT_GAP, guide == null, true);
        }

        public Options withGap(double other) {
            return new Options(guide, settings, other, mayShrinkStep, selfOverlap);
        }

        /** These options with the given settings, whose time step is kept whatever comes. */
        public Options fixedTo(PlannerSettings other) {
            return new Options(guide, other, gap, false, selfOverlap);
        }

        public Options withoutSelfOverlap() {
            return new Options(guide, settings, gap, mayShrinkStep, false);
        }
    }

    /**
     * A plan, and what its replay showed.
     *
     * @param optimal proven among the plans whose actions lie on the grid of the step, and that keep {@link #DURATIVE_RESTRICTION}
     * @param step the time step with which it was found
     */
    public record Result(PddlPlan plan, Verdict.Valid replay, boolean optimal, double step) {}

    private TaskPlanner() {}

    public static Result plan(
            LiftedTask lifted, Options options, Limits limits, SearchStatistics statistics, Warnings warnings) {
        return plan(lifted, options, limits, statistics, warnings, better -> {});
    }

    /**
     * Finds a plan.
     *
     * @param listener gets each better plan
     * @throws NoPlanException if there is none; a {@link RestrictedNoPlanException} if that depends on the time step
     * @throws LimitException if a limit runs out first
     */
    public static Result plan(
            LiftedTask lifted,
            Options options,
            Limits limits,
            SearchStatistics statistics,
            Warnings warnings,
            Consumer<Result> listener) {
        Grounder grounder = Grounder.keepingDurations(lifted, limits);
        DurativeTask task = grounder.durativeTask();
        UnsetFluents.warn(task, warnings);
        Optional<Condition> unreachable = grounder.unreachableGoal();
        if (unreachable.isPresent()) {
            throw new NoPlanException(
                    "there is no plan: the goal " + PddlPrinter.print(unreachable.get()) + " can never hold");
        }
        BestPlan incumbent = new BestPlan(task, options, warnings, listener);
        boolean compiles = !lifted.domain().durativeActions().isEmpty()
                || !lifted.problem().timedEffects().isEmpty();
        try {
            if (compiles && options.guide == null && DurativePlanner.suits(task)) {
                new DurativePlanner(
                                lifted.domain(),
                                task,
                                options.settings,
                                new SchedulingRules(options.gap, options.selfOverlap),
                                limits,
                                statistics)
                        .plan(plan -> incumbent.offer(plan, options.settings) instanceof Verdict.Valid);
            }
            if (incumbent.isEmpty() || options.settings.mode() != PlannerSettings.Mode.FIRST) {
                GroundTask stepped = compiles
                        ? SimultaneousEnds.forbidInterference(
                                Grounder.of(lifted, limits).task())
                        : task.base();
                new DiscretisedSearch(lifted.domain(), stepped, options, limits, statistics, warnings).run(incumbent);
            }
        } catch (LimitException limit) {
            if (incumbent.isEmpty()) {
                throw limit;
            }
        } catch (InputException unsupported) {
            if (incumbent.isEmpty() || !compiles) {
                throw unsupported;
            }
            unsupported.diagnostics().forEach(warnings::warn);
        }
        return incumbent.finish();
    }
}
