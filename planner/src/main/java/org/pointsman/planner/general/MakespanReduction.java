package org.pointsman.planner.general;

import java.util.List;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.planner.general.PlannerSettings.HeuristicKind;
import org.pointsman.planner.search.GreedyConfiguration;
import org.pointsman.planner.search.GreedyFeature;
import org.pointsman.planner.search.GreedySearch;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.GroundPlan;

/**
 * Looks for plans that end sooner than a first plan, for a fixed amount of work. A greedy search counts a long wait as one
 * step, so its first plan is often slow. These searches count time, and prune every state that is not ahead of the best plan.
 */
final class MakespanReduction {
    /** The most work for all searches together, about 0.2 s. More gives shorter plans, and delays a first plan. */
    private static final long BUDGET = 12_000_000;

    /** The work for each step of time that the plan might still save, by a relaxation. A plan that is nearly as short as can be thus costs little. */
    private static final long WORK_PER_STEP = 40_000;

    /** The least work for a plan that might be shortened at all. */
    private static final long LEAST_WORK = 1_000_000;

    /** The work of a search in one turn. Longer turns use the caches better, and share the budget less evenly. */
    private static final long SLICE = 20_000;

    private final FirstPlanSearch searches;
    private final double step;
    private final Limits limits;

    MakespanReduction(FirstPlanSearch searches, double step, Limits limits) {
        this.searches = searches;
        this.step = step;
        this.limits = limits;
    }

    /** A plan that ends no later than the given one and costs no more. */
    ActionElimination.Costed reduce(ActionElimination.Costed first) {
        ActionElimination.Costed best = first;
        long work = 0;
        long steps = (long) Math.ceil(first.plan().end() / step - Comparison.TOLERANCE);
        long least = searches.evaluators().leastSteps(steps);
        if (least == steps) {
            return first;
        }
        long budget = Math.min(BUDGET, LEAST_WORK + WORK_PER_STEP * (steps - least));
        try {
            List<GreedySearch> running = start(best);
            for (int turn = 0; work < budget && best.plan().end() > least * step; turn++) {
                GreedySearch search = running.get(turn % running.size());
                long before = search.work();
                while (search.plan() == null && !search.isExhausted() && search.work() - before < SLICE) {
                    search.advance();
                }
                work += search.work() - before;
                GroundPlan sooner = search.plan();
                if (sooner != null) {
                    ActionElimination.Costed found = searches.elimination().shorten(sooner);
                    if (found.cost() > best.cost() + Comparison.TOLERANCE) {
                        break;
                    }
                    best = found;

                    running = start(best);
                } else if (search.isExhausted()) {
                    break;
                }
            }
        } catch (LimitException limit) {
            // The best plan so far stands.
        }
        return searches.waitShortening().shorten(best, least, searches.elimination());
    }

    private List<GreedySearch> start(ActionElimination.Costed best) {
        LimitException.check(limits);
        GreedyConfiguration timed = searches.jumping()
                .with(GreedyFeature.SINGLE_STEPS)
                .endingBefore(best.plan().end() - step / 2);
        GreedyConfiguration stepping =
                GreedyConfiguration.greedy(0).with(GreedyFeature.SINGLE_STEPS).endingBefore(timed.horizon());
        return List.of(
                searches.search(HeuristicKind.AIBR, stepping.weighingDepth(1)).get(),
                searches.search(
                                HeuristicKind.HADD,
                                stepping.with(GreedyFeature.HELPFUL).weighingTime(1))
                        .get(),
                searches.search(
                                HeuristicKind.HMRP,
                                timed.with(GreedyFeature.HELPFUL).weighingTime(1))
                        .get());
    }
}
