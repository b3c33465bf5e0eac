package org.pointsman.planner.validation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.limits.Limits;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.grammar.tree.Relation;
import org.pointsman.planner.semantics.Simulator;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.DurativeTask;
import org.pointsman.planner.task.GroundDurativeAction;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.Rewriting;
import org.pointsman.planner.task.State;
import org.pointsman.planner.task.Symbol;
import org.pointsman.planner.task.Variables;

/** One run of a plan through the simulator, up to its first fault. */
final class Replay {
    /** A duration may be off by this much, since planners print three decimals. */
    static final double DURATION_TOLERANCE = 0.001;

    private final DurativeTask source;
    private final PddlPlan plan;
    private final PlanTimeline timeline;
    private final Simulator simulator;
    private final State state;
    private final Limits limits;
    private final @Nullable AdaptiveIntegrator integrator;
    private final Map<Symbol, GroundOperator> actions = new HashMap<>();
    private final List<PlanTimeline.Entry> running = new ArrayList<>();

    /** Times without a step at which an Euler step ends, as it does in the search. */
    private final NavigableSet<Double> stops = new TreeSet<>();

    private final List<ActionListener> listeners = new ArrayList<>();
    private final FaultText text;
    private Function<PddlPlan.Step, String> whyUnknown = step -> "the task has no such action";
    private double durationTolerance = DURATION_TOLERANCE;

    /** Sees an action, or the start or the end of a durative one, just before it takes effect. */
    interface ActionListener {
        void before(PlanTimeline.Happening happening, GroundOperator operator);
    }

    Replay(DurativeTask source, PddlPlan plan, Integration integration, Limits limits) {
        this.source = source;
        this.plan = plan;
        this.limits = limits;
        timeline = new PlanTimeline(source, plan);
        simulator = new Simulator(timeline.task(), integration.step());
        state = simulator.state();
        text = new FaultText(timeline.task().variables(), state);
        integrator = integration.accurate() ? new AdaptiveIntegrator(timeline.task(), simulator) : null;
        source.base().actions().forEach(action -> actions.put(action.symbol(), action));
        source.timedEffects().forEach(timed -> stops.add(timed.time()));
    }

    Simulator simulator() {
        return simulator;
    }

    Variables variables() {
        return timeline.task().variables();
    }

    void listen(ActionListener listener) {
        listeners.add(listener);
    }

    void explainUnknownSteps(Function<PddlPlan.Step, String> explanation) {
        whyUnknown = explanation;
    }

    void tolerateDurations(double tolerance) {
        durationTolerance = tolerance;
    }

    /** Whether the replay has ended because a value grew without bound. */
    boolean hasDiverged() {
        return integrator != null && integrator.divergence() != null;
    }

    /** {@code unreachableGoal} is a part of the goal that grounding has found can never hold. */
    Verdict run(@Nullable String unreachableGoal) {
        if (!simulator.settle()) {
            return faultInTime();
        }
        for (List<PlanTimeline.Happening> instant : timeline.instants()) {
            Verdict fault = passUntil(instant.get(0).time()) ? happen(instant) : faultInTime();
            if (fault != null) {
                return fault;
            }
        }
        if (!passUntil(plan.end())) {
            return faultInTime();
        }
        GroundTask task = source.base();
        if (!task.goal().holds(state)) {
            String cause = unreachableGoal != null ? unreachableGoal + " can never hold" : text.failure(task.goal());
            return new Verdict.Invalid(
                    0, 0, state.time(), "at the plan's end, time " + text.now() + ", the goal " + cause);
        }
        GroundTask.Metric metric = task.metric();
        double value = metric == null ? Double.NaN : metric.term().value(state.values());
        long taken = plan.steps().stream()
                .filter(step -> !Symbol.isInternal(step.operator()))
                .count();
        return new Verdict.Valid((int) taken, plan.end(), Double.isNaN(value) ? null : value);
    }

    /** Invariants are not tested between the happenings of one instant, only after the last. */
    private @Nullable Verdict happen(List<PlanTimeline.Happening> instant) {
        running.forEach(entry -> state.set(entry.running(), false));
        for (PlanTimeline.Happening happening : instant) {
            String cause = happening.isEnd() ? end(happening) : start(happening);
            if (cause != null) {
                return FaultText.invalid(happening.entry(), happening.time(), cause);
            }
        }
        for (PlanTimeline.Entry entry : running) {
            state.set(entry.running(), true);
            if (!entry.invariant().holds(state)) {
                boolean starting = state.time() - entry.step().time() <= Comparison.TOLERANCE;
                if (!starting || !Rewriting.closure(entry.invariant()).holds(state)) {
                    return brokenInvariant(entry);
                }
                // A number may start on its boundary if it leaves it, so the invariant is tested again before the end.
                stops.add(state.time() + Math.min(simulator.step(), entry.step().duration() / 2));
            }
        }
        return null;
    }

    private @Nullable String start(PlanTimeline.Happening happening) {
        PlanTimeline.Entry entry = happening.entry();
        if (happening.time() < -Comparison.TOLERANCE) {
            return "time starts at 0";
        }
        GroundDurativeAction durative = entry.action();
        if (durative == null) {
            GroundOperator action = actions.get(entry.symbol());
            return action == null ? whyUnknown.apply(entry.step()) : take(happening, action, "its precondition ");
        }
        for (Comparison bound : durative.bounds().comparisons()) {
            double limit = source.limit(bound).value(state.values());
            Comparison lenient = new Comparison(
                    bound.difference(),
                    bound.relation(),
                    true,
                    isStrict(bound) ? Comparison.TOLERANCE : durationTolerance);
            if (!lenient.holdsFor(entry.step().duration() - limit)) {
                return FaultText.wrongDuration(
                        bound.relation(), limit, entry.step().duration());
            } else if (limit < entry.step().duration() - Comparison.TOLERANCE) {
                stops.add(state.time() + limit);
            }
        }
        GroundOperator start = durative.start();
        String cause = take(happening, start, "its condition at start ");
        if (cause != null || !entry.lasts()) {
            return cause != null ? cause : end(happening);
        }
        running.add(entry);
        return null;
    }

    private static boolean isStrict(Comparison bound) {
        return bound.relation() == Relation.LESS || bound.relation() == Relation.GREATER;
    }

    private @Nullable String end(PlanTimeline.Happening happening) {
        running.removeIf(entry -> entry.number() == happening.entry().number());
        return take(
                happening,
                requireNonNull(happening.entry().action()).end(),
                "at its end, time " + text.now() + ", its condition ");
    }

    private @Nullable String take(PlanTimeline.Happening happening, GroundOperator operator, String condition) {
        if (!operator.precondition().holds(state)) {
            return condition + text.failure(operator.precondition());
        }
        listeners.forEach(listener -> listener.before(happening, operator));
        if (simulator.take(operator)) {
            return null;
        }
        String fault = simulator.fault();
        return fault != null
                ? fault
                : "after it the constraint " + text.failure(source.base().constraint());
    }

    private boolean passUntil(double time) {
        while (!stops.isEmpty() && stops.first() < time - Comparison.TOLERANCE) {
            if (!integrateUntil(requireNonNull(stops.pollFirst()))) {
                return false;
            }
        }
        return integrateUntil(time);
    }

    private boolean integrateUntil(double time) {
        return integrator == null ? simulator.passUntil(time, limits) : integrator.passUntil(time, limits);
    }

    private Verdict faultInTime() {
        String fault = integrator != null && hasDiverged() ? integrator.divergence() : simulator.fault();
        if (fault == null && source.base().constraint().holds(state)) {
            return brokenInvariant(running.stream()
                    .filter(entry -> !entry.invariant().holds(state))
                    .max(Comparator.comparingDouble(PlanTimeline.Entry::end))
                    .orElseThrow());
        }
        String cause = fault != null
                ? fault
                : "the constraint " + text.failure(source.base().constraint());
        return new Verdict.Invalid(0, 0, state.time(), "at time " + text.now() + " " + cause);
    }

    private Verdict brokenInvariant(PlanTimeline.Entry entry) {
        return FaultText.invalid(
                entry,
                state.time(),
                "at time " + text.now() + " its condition over all " + text.failure(entry.invariant()));
    }
}
