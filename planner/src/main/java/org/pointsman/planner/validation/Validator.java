package org.pointsman.planner.validation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Spelling;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.Operator;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.planner.grounding.Grounder;
import org.pointsman.planner.semantics.Simulator;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.GroundOperator;
import org.pointsman.planner.task.GroundPlan;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.State;
import org.pointsman.planner.task.Symbol;
import org.pointsman.planner.task.TaskExport;
import org.pointsman.planner.temporal.DurativePlans;
import org.pointsman.planner.temporal.TemporalCompiler;

/** Replays a plan under the semantics that the search uses. */
public final class Validator {
    private final GroundTask task;
    private final Simulator simulator;
    private final State state;
    private final Limits limits;
    private final Map<Symbol, GroundOperator> actions = new HashMap<>();

    private final @Nullable AdaptiveIntegrator integrator;
    private Consumer<GroundOperator> beforeAction = action -> {};

    Validator(GroundTask task, Integration integration, Limits limits, Warnings warnings) {
        this.task = task;
        this.limits = limits;
        simulator = new Simulator(task, integration.step());
        integrator = integration.accurate() ? new AdaptiveIntegrator(task, simulator) : null;
        simulator.watch(new EventOrderCheck(simulator, task.file(), warnings));
        state = simulator.state();
        task.actions().forEach(action -> actions.put(action.symbol(), action));
    }

    /** Validates a plan file. Steps that name an event are passed over: events happen whether listed or not. */
    public static Verdict validate(LiftedTask lifted, PddlPlan plan, double step, Limits limits, Warnings warnings) {
        return validate(lifted, plan, Integration.euler(step), null, limits, warnings);
    }

    /** The same with a choice of integration, filling a new trace if one is given. */
    public static Verdict validate(
            LiftedTask lifted,
            PddlPlan plan,
            Integration integration,
            @Nullable Trace trace,
            Limits limits,
            Warnings warnings) {
        Grounder grounder = Grounder.of(lifted, limits);
        Map<Name, Operator> schemas = grounder.schemas();
        List<PddlPlan.Step> steps = DurativePlans.split(plan, lifted.domain()).steps().stream()
                .filter(listed -> {
                    Operator schema = schemas.get(listed.operator());
                    return schema == null || schema.kind() == Operator.Kind.ACTION;
                })
                .toList();
        UnsetFluents.warn(grounder.task(), warnings);
        Function<PddlPlan.Step, String> whyUnknown = unknown -> {
            Operator schema = schemas.get(unknown.operator());
            List<String> names = schemas.keySet().stream().map(Name::text).toList();
            return schema == null
                    ? "the domain has no such action. "
                            + Spelling.suggest(unknown.operator().text(), names)
                    : grounder.whyNoInstance(schema, unknown.arguments());
        };
        Validator validator = new Validator(grounder.task(), integration, limits, warnings);
        if (trace != null) {
            validator.fill(trace);
        }
        Optional<String> unreachable = grounder.unreachableGoal().map(PddlPrinter::print);
        return validator.replay(new PddlPlan(steps, plan.end()), whyUnknown, unreachable);
    }

    /** Validates a plan that a search found. */
    public static Verdict validate(GroundTask task, GroundPlan plan, double step, Limits limits, Warnings warnings) {
        return new Validator(task, Integration.euler(step), limits, warnings).replay(plan.toPddl());
    }

    Simulator simulator() {
        return simulator;
    }

    void beforeEachAction(Consumer<GroundOperator> listener) {
        beforeAction = listener;
    }

    private void fill(Trace trace) {
        trace.follow(task.variables());
        simulator.observe(() -> trace.sample(state));
        beforeEachAction(action -> trace.action(state.time()));
    }

    Verdict replay(PddlPlan plan) {
        return replay(plan, unknown -> "the task has no such action", Optional.empty());
    }

    private Verdict replay(
            PddlPlan plan, Function<PddlPlan.Step, String> whyUnknown, Optional<String> unreachableGoal) {
        if (!simulator.settle()) {
            return brokenConstraint();
        }
        int number = 0;
        for (PddlPlan.Step step : plan.steps()) {
            number++;
            if (step.time() < state.time() - Comparison.TOLERANCE) {
                return invalid(number, step, "it is listed after a step at time " + now());
            }
            if (!passUntil(step.time())) {
                return brokenConstraint();
            }
            GroundOperator action = actions.get(new Symbol(step.operator(), step.arguments()));
            if (action == null) {
                return invalid(number, step, whyUnknown.apply(step));
            } else if (!action.precondition().holds(state)) {
                return invalid(number, step, "its precondition " + failure(action.precondition()));
            }
            beforeAction.accept(action);
            if (!simulator.take(action)) {
                return invalid(number, step, "after it the constraint " + failure(task.constraint()));
            }
        }
        if (!passUntil(plan.end())) {
            return brokenConstraint();
        }
        if (!task.goal().holds(state)) {
            String cause = unreachableGoal.map(part -> part + " can never hold").orElseGet(() -> failure(task.goal()));
            return new Verdict.Invalid(0, 0, state.time(), "at the plan's end, time " + now() + ", the goal " + cause);
        }
        GroundTask.Metric metric = task.metric();
        double value = metric == null ? Double.NaN : metric.term().value(state.values());
        long taken = plan.steps().stream()
                .filter(step -> !TemporalCompiler.isAdded(step.operator()))
                .count();
        return new Verdict.Valid((int) taken, plan.end(), Double.isNaN(value) ? null : value);
    }

    private boolean passUntil(double time) {
        return integrator == null ? simulator.passUntil(time, limits) : integrator.passUntil(time, limits);
    }

    private Verdict brokenConstraint() {
        return new Verdict.Invalid(
                0, 0, state.time(), "at time " + now() + " the constraint " + failure(task.constraint()));
    }

    private static Verdict invalid(int number, PddlPlan.Step step, String cause) {
        String which = "step " + number + ", " + new Symbol(step.operator(), step.arguments());
        return new Verdict.Invalid(
                number,
                step.operator().line(),
                step.time(),
                which + " at time " + PddlPrinter.number(step.time()) + ": " + cause);
    }

    private String now() {
        return shown(state.time());
    }

    /** Without the digits that only rounding has made. */
    private static String shown(double value) {
        return PddlPrinter.number(new BigDecimal(value, new MathContext(10)).doubleValue());
    }

    /** The first part of a formula that does not hold, with the values that it reads. */
    private String failure(Formula formula) {
        Formula part = formula.parts().stream()
                .filter(candidate -> !candidate.holds(state))
                .findFirst()
                .orElseThrow();
        Set<String> values = new LinkedHashSet<>();
        part.reads(fact -> {}, fluent -> {
            double value = state.value(fluent);
            values.add(task.variables().fluents().get(fluent) + " is "
                    + (Double.isFinite(value) ? shown(value) : "undefined"));
        });
        return PddlPrinter.print(new TaskExport(task.variables()).condition(part)) + " does not hold"
                + (values.isEmpty() ? "" : ": " + String.join(", ", values));
    }
}
