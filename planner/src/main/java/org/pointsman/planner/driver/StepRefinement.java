package org.pointsman.planner.driver;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.NoPlanException;
import org.pointsman.planner.general.PlannerSettings;
import org.pointsman.planner.validation.Verdict;

/** Plans again with ever smaller steps until a plan passes a check. */
public final class StepRefinement {
    /** Rounds that halve only the integration step. They come first because they do not enlarge the search space. */
    private static final int INTEGRATION_ROUNDS = 6;
    /** Further rounds that also halve the planning step. Each doubles the search depth, so few are affordable. */
    private static final int PLANNING_ROUNDS = 5;

    /**
     * The last plan that was found.
     *
     * @param settings that found it
     * @param verdict of the check
     */
    public record Refined(TaskPlanner.Result result, PlannerSettings settings, Verdict verdict) {}

    private StepRefinement() {}

    /**
     * Returns the first plan that passes, or the last one if the rounds or the limits run out.
     *
     * @throws NoPlanException if no round has a plan
     * @throws LimitException if a limit runs out before any plan has been checked
     */
    public static Refined refine(
            PlannerSettings first,
            Function<PlannerSettings, TaskPlanner.Result> planner,
            Function<TaskPlanner.Result, Verdict> check) {
        Refined last = null;
        NoPlanException noPlan = null;
        for (int round = 0; round <= INTEGRATION_ROUNDS + PLANNING_ROUNDS; round++) {
            PlannerSettings settings = first.withSteps(
                    Math.scalb(first.step(), -Math.max(0, round - INTEGRATION_ROUNDS)),
                    Math.scalb(first.integrationStep(), -round));
            try {
                TaskPlanner.Result result = planner.apply(settings);
                last = new Refined(result, settings, check.apply(result));
                if (last.verdict instanceof Verdict.Valid) {
                    return last;
                }
            } catch (NoPlanException onThisGrid) {
                noPlan = onThisGrid;
            } catch (LimitException limit) {
                if (last == null) {
                    throw limit;
                }
                return last;
            }
        }
        if (last == null) {
            throw requireNonNull(noPlan);
        }
        return last;
    }
}
