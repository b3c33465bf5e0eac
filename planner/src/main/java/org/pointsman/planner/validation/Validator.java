package org.pointsman.planner.validation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Spelling;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.Operator;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.planner.grounding.Grounder;
import org.pointsman.planner.task.Comparison;
import org.pointsman.planner.task.DurativeTask;
import org.pointsman.planner.task.GroundPlan;
import org.pointsman.planner.task.GroundTask;
import org.pointsman.planner.task.State;

/** Replays a plan under the semantics that the search uses. */
public final class Validator {
    /** What becomes of simultaneous steps that interfere, which PDDL 2.1 forbids. Otherwise they happen in the plan's order. */
    public enum Interference {
        ALLOW,
        WARN,
        REFUSE
    }

    /** Accurate integration watches conditions this many times less often when it only looks for divergence. */
    private static final int COARSENING = 32;

    private Validator() {}

    /** Validates a plan file. Steps that name an event are passed over: events happen whether listed or not. */
    public static Verdict validate(LiftedTask lifted, PddlPlan plan, double step, Limits limits, Warnings warnings) {
        return validate(lifted, plan, Integration.euler(step), Interference.ALLOW, null, limits, warnings);
    }

    /** The same with a choice of integration, filling a new trace if one is given. */
    public static Verdict validate(
            LiftedTask lifted,
            PddlPlan plan,
            Integration integration,
            Interference interference,
            @Nullable Trace trace,
            Limits limits,
            Warnings warnings) {
        Grounder grounder = Grounder.keepingDurations(lifted, limits);
        Map<Name, Operator> schemas = grounder.schemas();
        List<PddlPlan.Step> steps = plan.steps().stream()
                .filter(listed -> {
                    Operator schema = schemas.get(listed.operator());
                    return schema == null || schema.kind() == Operator.Kind.ACTION;
                })
                .toList();
        UnsetFluents.warn(grounder.durativeTask(), warnings);
        Replay replay = new Replay(grounder.durativeTask(), new PddlPlan(steps, plan.end()), integration, limits);
        replay.explainUnknownSteps(unknown -> {
            Operator schema = schemas.get(unknown.operator());
            List<String> names = schemas.keySet().stream().map(Name::text).toList();
            return schema == null
                    ? "the domain has no such action. "
                            + Spelling.suggest(unknown.operator().text(), names)
                    : grounder.whyNoInstance(schema, unknown.arguments());
        });
        Double tolerance = lifted.tolerance();
        if (tolerance != null) {
            replay.tolerateDurations(tolerance);
        }
        if (trace != null) {
            State state = replay.simulator().state();
            trace.follow(replay.variables());
            replay.simulator().observe(() -> trace.sample(state));
            replay.listen((happening, action) -> trace.action(state.time()));
        }
        // The steps of a plan without times follow one another.
        Interference rule = plan.end() > 0 ? interference : Interference.ALLOW;
        return run(
                replay,
                lifted.domainFile(),
                rule,
                grounder.unreachableGoal().map(PddlPrinter::print).orElse(null),
                warnings);
    }

    /** Validates a plan that a search found. */
    public static Verdict validate(GroundTask task, GroundPlan plan, double step, Limits limits, Warnings warnings) {
        return validate(DurativeTask.of(task), plan.toPddl(), step, Interference.ALLOW, limits, warnings);
    }

    /** Validates a plan of a task that is already ground. */
    public static Verdict validate(
            DurativeTask task,
            PddlPlan plan,
            double step,
            Interference interference,
            Limits limits,
            Warnings warnings) {
        return run(
                new Replay(task, plan, Integration.euler(step), limits),
                task.base().file(),
                interference,
                null,
                warnings);
    }

    /** Says where a value grows without bound under accurate integration, which Euler's method can step over. */
    public static Optional<String> divergence(DurativeTask task, PddlPlan plan, double step, Limits limits) {
        Replay replay = new Replay(task, plan, Integration.accurate(COARSENING * step), limits);
        try {
            return replay.run(null) instanceof Verdict.Invalid fault && replay.hasDiverged()
                    ? Optional.of(fault.message())
                    : Optional.empty();
        } catch (InputException | LimitException undecided) {
            // Events may behave differently in continuous time. That is for an accurate validation to report.
            return Optional.empty();
        }
    }

    private static Verdict run(
            Replay replay, String file, Interference rule, @Nullable String unreachableGoal, Warnings warnings) {
        EventOrderCheck order = new EventOrderCheck(replay.simulator(), file, warnings);
        if (rule == Interference.ALLOW) {
            replay.simulator().watch(order);
            return replay.run(unreachableGoal);
        }
        InterferenceCheck check = new InterferenceCheck(replay, Comparison.TOLERANCE);
        replay.simulator().watch(events -> {
            order.enabled(events);
            events.stream().filter(event -> event.symbol().isInternal()).forEach(check::event);
        });
        Verdict verdict = replay.run(unreachableGoal);
        InterferenceCheck.Clash clash = check.first().orElse(null);
        if (clash == null) {
            return verdict;
        }
        String cause = clash.laterName() + " and " + clash.earlier() + " both happen at time "
                + FaultText.shown(clash.later().time()) + ", and interfere on " + clash.variable();
        if (rule == Interference.REFUSE) {
            return FaultText.invalid(clash.later().entry(), clash.later().time(), cause);
        }
        warnings.warn(
                Diagnostic.of(
                        "",
                        cause,
                        "They are taken one after the other, but PDDL 2.1 and VAL want them apart. plan --separate moves them, and validate --strict refuses them."));
        return verdict;
    }
}
