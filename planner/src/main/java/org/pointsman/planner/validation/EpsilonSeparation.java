package org.pointsman.planner.validation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.planner.grounding.Grounder;
import org.pointsman.planner.semantics.Simulator;
import org.pointsman.planner.task.DurativeTask;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.State;
import org.pointsman.planner.task.Symbol;

/**
 * Puts a plan into the form that VAL reads: happenings that interfere lie a gap apart, and the goal holds at the last
 * action. It tries each {@link Spacing}, and judges it by an accurate replay.
 */
public final class EpsilonSeparation {
    /**
     * A plan in that form.
     *
     * @param verdict of its accurate replay
     * @param obstacles why VAL may refuse it although it is valid
     */
    public record Separated(PddlPlan plan, Verdict verdict, List<String> obstacles) {
        private int faults() {
            return verdict instanceof Verdict.Valid ? obstacles.size() : Integer.MAX_VALUE;
        }
    }

    private final DurativeTask whole;
    private final GroundTask task;
    private final double gap;
    private final Integration integration;
    private final Limits limits;

    public EpsilonSeparation(LiftedTask lifted, double gap, double step, Limits limits) {
        this(Grounder.keepingDurations(lifted, limits).durativeTask(), gap, step, limits);
    }

    public EpsilonSeparation(DurativeTask whole, double gap, double step, Limits limits) {
        this.whole = whole;
        task = whole.base();
        integration = Integration.accurate(step);
        this.gap = gap;
        this.limits = limits;
    }

    /**
     * The plan with its interfering actions moved apart by the gentlest spacing that Euler's method still accepts, or
     * unchanged if there is none. Events are not considered.
     */
    public static PddlPlan ofActions(DurativeTask task, PddlPlan plan, double gap, double step, Limits limits) {
        for (Spacing spacing : Spacing.values()) {
            List<PddlPlan.Step> steps = spacing.apply(plan.steps(), gap);
            for (double end : ends(plan, steps, gap)) {
                PddlPlan moved = new PddlPlan(steps, end);
                if (limits.expired()) {
                    return plan;
                }
                if (Validator.validate(
                                task, moved, step, Validator.Interference.REFUSE, Limits.none(), Warnings.ignored())
                        instanceof Verdict.Valid) {
                    return moved;
                }
            }
        }
        return plan;
    }

    public Separated separate(PddlPlan plan) {
        if (!task.isTemporal() && whole.durativeActions().isEmpty() && plan.end() == 0) {
            // VAL takes steps without times one after another.
            return new Separated(plan, new Replay(whole, plan, integration, limits).run(null), List.of());
        }
        Separated best = null;
        for (Spacing spacing : Spacing.values()) {
            List<PddlPlan.Step> steps = spacing.apply(plan.steps(), gap);
            for (double end : ends(plan, steps, gap)) {
                Separated tried = judge(new PddlPlan(steps, end));
                if (tried.faults() == 0) {
                    return tried;
                } else if (best == null
                        || tried.faults() < best.faults()
                        || (spacing == Spacing.AFTER && best.faults() == Integer.MAX_VALUE)) {
                    best = tried;
                }
            }
        }
        return requireNonNull(best);
    }

    /**
     * Candidate end times: the last action or, if the goal is reached by waiting, the old end with and without the
     * delay of the steps.
     */
    private static double[] ends(PddlPlan plan, List<PddlPlan.Step> moved, double gap) {
        double last = lastAction(moved);
        int late = IntStream.range(0, moved.size())
                .map(at -> (int)
                        Math.round((moved.get(at).time() - plan.steps().get(at).time()) / gap))
                .reduce(0, Math::max);
        return plan.end() <= lastAction(plan.steps())
                ? new double[] {last}
                : IntStream.of(late + 1, late, 0)
                        .mapToDouble(gaps -> Math.max(last, Spacing.later(plan.end(), gaps, gap)))
                        .distinct()
                        .toArray();
    }

    private static double lastAction(List<PddlPlan.Step> steps) {
        return steps.stream()
                .mapToDouble(step -> Spacing.later(step.time(), 1, step.duration()))
                .max()
                .orElse(0);
    }

    private Separated judge(PddlPlan plan) {
        Replay replay = new Replay(whole, plan, integration, limits);
        Simulator simulator = replay.simulator();
        // Half the gap, because an event may lag a little behind its threshold.
        InterferenceCheck separation = new InterferenceCheck(replay, gap / 2);
        List<String> obstacles = new ArrayList<>();
        simulator.watch(events -> events.forEach(separation::event));
        Verdict verdict = replay.run(null);
        if (verdict instanceof Verdict.Valid valid) {
            if (plan.end() > lastAction(plan.steps())) {
                Optional<Symbol> closing = closingAction(simulator);
                if (closing.isPresent()) {
                    List<PddlPlan.Step> steps = new ArrayList<>(plan.steps());
                    steps.add(new PddlPlan.Step(
                            plan.end(), closing.get().name(), closing.get().arguments(), 0));
                    return judge(new PddlPlan(steps, plan.end()));
                }
                obstacles.add("the goal is reached by waiting until time " + PddlPrinter.number(plan.end())
                        + ", and no action can mark that time");
            }
            verdict = new Verdict.Valid(plan.steps().size(), valid.end(), valid.metric());
        }
        separation
                .first()
                .ifPresent(clash -> obstacles.add(clash.laterName() + " at time "
                        + FaultText.shown(clash.later().time()) + " cannot be moved away from " + clash.earlier()));
        State initial = task.variables().initialState();
        task.events().stream()
                .filter(event -> event.precondition().holds(initial))
                .findFirst()
                .ifPresent(event -> obstacles.add("event " + event + " is enabled in the initial state"));
        return new Separated(plan, verdict, obstacles);
    }

    /** An action that can be taken now and harms neither the goal nor the metric. */
    private Optional<Symbol> closingAction(Simulator simulator) {
        State state = simulator.state();
        GroundTask.Metric metric = task.metric();
        double cost = metric == null ? 0 : metric.cost(state);
        for (GroundOperator action : task.actions()) {
            if (action.precondition().holds(state)) {
                int mark = state.mark();
                boolean harmless = simulator.take(action)
                        && task.goal().holds(state)
                        && (metric == null || metric.cost(state) <= cost);
                state.rollBack(mark);
                if (harmless) {
                    return Optional.of(action.symbol());
                }
            }
        }
        return Optional.empty();
    }
}
