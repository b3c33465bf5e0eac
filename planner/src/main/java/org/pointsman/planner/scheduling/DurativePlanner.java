package org.pointsman.planner.scheduling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.grammar.tree.Domain;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.grammar.tree.Relation;
import org.pointsman.planner.general.FirstPlanSearch;
import org.pointsman.planner.general.PlannerSettings;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.planner.semantics.Simulator;
import org.pointsman.planner.task.DurativeTask;
import org.pointsman.planner.task.GroundDurativeAction;
import org.pointsman.planner.task.GroundPlan;

/** Plans and then schedules, with ever fewer actions compressed until a plan is found. */
public final class DurativePlanner {
    /** The work for one way of compressing, about half a minute. More delays the fall-back on tasks that need it. */
    private static final long BUDGET = 2_000_000_000L;

    /** The same where a duration is open. Only its extremes are tried here, so the fall-back is more often needed. */
    private static final long OPEN_DURATION_BUDGET = 100_000_000L;

    /** Times are rounded to nine decimals, which removes the noise of summing durations. */
    private static final double TIME_PRECISION = 1e9;

    private final DurativeTask task;
    private final PlannerSettings settings;
    private final SchedulingRules rules;
    private final double gap;
    private final Limits limits;
    private final SearchStatistics statistics;
    private final long budget;
    private final SyntacticMutexes mutexes;

    public DurativePlanner(
            Domain domain,
            DurativeTask task,
            PlannerSettings settings,
            SchedulingRules rules,
            Limits limits,
            SearchStatistics statistics) {
        this.task = task;
        mutexes = new SyntacticMutexes(domain);
        this.settings = settings;
        this.rules = rules;
        gap = rules.gap();
        this.limits = limits;
        this.statistics = statistics;
        boolean fixed = task.durativeActions().stream()
                .allMatch(action -> Arrays.stream(action.bounds().comparisons())
                        .anyMatch(bound -> bound.relation() == Relation.EQUAL));
        budget = fixed ? BUDGET : OPEN_DURATION_BUDGET;
    }

    /** Whether the task has time, but nothing that changes by itself except through timed literals. */
    public static boolean suits(DurativeTask task) {
        return task.base().events().isEmpty()
                && task.base().processes().isEmpty()
                && task.durativeActions().stream()
                        .allMatch(action -> action.course().effects().length == 0);
    }

    /**
     * Looks for a plan and, in the anytime mode, for plans that end ever sooner.
     *
     * @param accept gets each plan, and says whether it is valid
     * @throws LimitException if a limit runs out, even after a plan
     */
    public void plan(Predicate<PddlPlan> accept) {
        Envelopes envelopes = new Envelopes(task);
        LimitException.check(limits);
        ForcedActions forced = task.durativeActions().stream().anyMatch(envelopes::isEnvelope)
                ? ForcedActions.of(task, envelopes, gap)
                : null;
        if (forced != null
                && attempt(forced.rest(), new Envelopes(forced.rest())::isEnvelope, forced.steps(), accept)) {
            return;
        }
        if (!attempt(task, envelopes::isEnvelope, List.of(), accept)
                && !task.durativeActions().stream().allMatch(envelopes::isEnvelope)) {
            attempt(task, action -> true, List.of(), accept);
        }
    }

    private boolean attempt(
            DurativeTask part,
            Predicate<GroundDurativeAction> keepApart,
            List<PddlPlan.Step> fixed,
            Predicate<PddlPlan> accept) {
        CompressedTask compressed = new CompressedTask(part, keepApart, rules, limits);
        FirstPlanSearch search = new FirstPlanSearch(compressed.task(), settings, limits, statistics);
        double best = Double.POSITIVE_INFINITY;
        do {
            double horizon = best - gap / 2;
            GroundPlan sequence = (compressed.constrainsTime() || best < Double.POSITIVE_INFINITY
                            ? search.run(() -> new SchedulablePaths(compressed, horizon), budget)
                            : search.run(budget))
                    .plan();
            if (sequence == null) {
                break;
            }
            PddlPlan plan = schedule(compressed, search.withoutNeedlessActions(sequence), fixed);
            if (plan == null || plan.end() >= horizon || !accept.test(plan)) {
                plan = schedule(compressed, sequence, fixed);
                if (plan == null || plan.end() >= horizon || !accept.test(plan)) {
                    break;
                }
            }
            best = plan.end();
        } while (settings.mode() == PlannerSettings.Mode.ANYTIME);
        return best < Double.POSITIVE_INFINITY;
    }

    /** The sequence with each action at its earliest time, or null if it cannot be scheduled. */
    private @Nullable PddlPlan schedule(CompressedTask compressed, GroundPlan sequence, List<PddlPlan.Step> fixed) {
        Simulator simulator = new Simulator(compressed.task(), 1);
        simulator.settle();
        PartialOrderSchedule schedule = new PartialOrderSchedule(compressed, Double.POSITIVE_INFINITY);
        Map<Integer, PddlPlan.Step> byPoint = new LinkedHashMap<>();
        List<SyntacticMutexes.Happening> happenings = new ArrayList<>();
        for (GroundPlan.Step step : sequence.steps()) {
            int action = Integer.parseInt(step.action().name().text());
            Activity activity = compressed.activities().get(action);
            double duration =
                    Math.max(0, activity.duration().value(simulator.state().values()));
            if (!simulator.take(compressed.task().actions().get(action))
                    || !schedule.append(activity, duration)
                    || !schedule.invariantsHold(simulator.state())) {
                return null;
            }
            if (activity.kind() != Activity.Kind.END && activity.kind() != Activity.Kind.TIMED) {
                happenings.add(new SyntacticMutexes.Happening(
                        schedule.lastPoint(), activity.symbol().name(), activity.start()));
                if (activity.kind() != Activity.Kind.INSTANT) {
                    happenings.add(new SyntacticMutexes.Happening(
                            schedule.lastPoint() + 1, activity.symbol().name(), activity.end()));
                }
                byPoint.put(
                        schedule.lastPoint(),
                        new PddlPlan.Step(
                                0,
                                activity.symbol().name(),
                                activity.symbol().arguments(),
                                withoutNoise(duration),
                                activity.kind() != Activity.Kind.INSTANT));
            }
        }
        mutexes.separate(happenings, schedule, task.base().variables(), gap);
        List<PddlPlan.Step> steps = new ArrayList<>();
        fixed.forEach(step -> steps.add(step.at(rounded(step.time()))));
        byPoint.forEach((point, step) -> steps.add(step.at(rounded(schedule.time(point)))));
        steps.sort(Comparator.comparingDouble(PddlPlan.Step::time));
        double end = steps.stream()
                .mapToDouble(step -> step.time() + step.duration())
                .reduce(compressed.earliestEnd(), Math::max);
        return new PddlPlan(steps, rounded(end));
    }

    /** A duration keeps all its digits, since effects may multiply it, unless the last ones are only noise. */
    private static double withoutNoise(double duration) {
        return Math.abs(rounded(duration) - duration) <= 4 * Math.ulp(duration) ? rounded(duration) : duration;
    }

    private static double rounded(double time) {
        return Math.rint(time * TIME_PRECISION) / TIME_PRECISION;
    }
}
