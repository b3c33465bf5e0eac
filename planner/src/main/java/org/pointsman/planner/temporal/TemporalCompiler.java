package org.pointsman.planner.temporal;

import static org.pointsman.planner.temporal.TreeBuilding.ZERO;
import static org.pointsman.planner.temporal.TreeBuilding.all;
import static org.pointsman.planner.temporal.TreeBuilding.and;
import static org.pointsman.planner.temporal.TreeBuilding.assign;
import static org.pointsman.planner.temporal.TreeBuilding.compare;
import static org.pointsman.planner.temporal.TreeBuilding.countDown;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pointsman.grammar.tree.Arithmetic;
import org.pointsman.grammar.tree.Assignment;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.Domain;
import org.pointsman.grammar.tree.DurativeAction;
import org.pointsman.grammar.tree.Effect;
import org.pointsman.grammar.tree.Expression;
import org.pointsman.grammar.tree.GlobalConstraint;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.Operator;
import org.pointsman.grammar.tree.Problem;
import org.pointsman.grammar.tree.Relation;
import org.pointsman.grammar.tree.TimeSpecifier;
import org.pointsman.grammar.tree.TypedName;

/**
 * Compiles durative actions and timed initial literals into PDDL+. A durative action becomes a start action with the
 * same name, a process, constraints and an end action. A timed initial literal becomes an event. Both use timers:
 * fluents that count down, and whose expiry a time step never jumps over. Every added name contains a space, so it
 * cannot clash with a name of the task.
 */
public final class TemporalCompiler {
    /** The event that follows each instant with a step in it. */
    static final Name TIME_HAS_PASSED = Name.of("time has passed");

    private static final String END = "end of ";
    static final Condition.Atom BEGUN = new Condition.Atom(Name.of("something has begun"), List.of());
    static final Condition.Atom ENDED = new Condition.Atom(Name.of("something has ended"), List.of());
    private static final Expression.Fluent SINCE_ACTION = new Expression.Fluent(Name.of("time since then"), List.of());

    private final LiftedTask source;
    private final List<Operator> operators = new ArrayList<>();
    private final List<GlobalConstraint> constraints;
    private final List<Condition.Atom> facts;
    private final List<Problem.Value> values;
    private final List<Condition> goals = new ArrayList<>();
    private final Set<Name> timers = new HashSet<>();

    /** A task without durative actions or timed literals, and the functions that are its timers. */
    public record Compiled(LiftedTask task, Set<Name> timers) {}

    private TemporalCompiler(LiftedTask source) {
        this.source = source;
        constraints = new ArrayList<>(source.domain().constraints());
        facts = new ArrayList<>(source.problem().facts());
        values = new ArrayList<>(source.problem().values());
    }

    public static Compiled compile(LiftedTask task) {
        if (task.domain().durativeActions().isEmpty()
                && task.problem().timedEffects().isEmpty()) {
            return new Compiled(task, Set.of());
        }
        return new TemporalCompiler(task).compile();
    }

    /** The name of the action that ends a durative one. */
    static Name end(Name durative) {
        return new Name(END + durative, durative.line(), durative.column());
    }

    private Compiled compile() {
        Domain domain = source.domain();
        Problem problem = source.problem();
        goals.add(problem.goal());
        problem.timedEffects().stream()
                .sorted(Comparator.comparingDouble(Problem.TimedEffect::time))
                .forEach(this::addTimed);
        boolean durative = !domain.durativeActions().isEmpty();
        domain.operators()
                .forEach(operator -> operators.add(
                        durative && operator.kind() == Operator.Kind.ACTION ? marked(operator) : operator));
        if (durative) {
            domain.durativeActions().forEach(this::addDurative);
            addEndsFirst();
        }
        return new Compiled(
                new LiftedTask(
                        new Domain(
                                domain.name(),
                                domain.requirements(),
                                domain.types(),
                                domain.constants(),
                                domain.predicates(),
                                domain.functions(),
                                operators,
                                List.of(),
                                constraints),
                        new Problem(
                                problem.name(),
                                problem.domain(),
                                problem.objects(),
                                facts,
                                values,
                                List.of(),
                                new Condition.And(goals),
                                problem.metric(),
                                problem.constraints()),
                        source.domainFile(),
                        source.problemFile(),
                        source.tolerance()),
                timers);
    }

    private void addTimed(Problem.TimedEffect timed) {
        String label = "timed literal " + (timers.size() + 1);
        Condition.Atom pending = new Condition.Atom(Name.of(label + " is to come"), List.of());
        Expression.Fluent timer = timer("time to " + label, List.of());
        facts.add(pending);
        values.add(new Problem.Value(timer, timed.time()));
        operators.add(new Operator(
                Operator.Kind.PROCESS, Name.of("waiting for " + label), List.of(), pending, countDown(timer)));
        operators.add(new Operator(
                Operator.Kind.EVENT,
                Name.of(label),
                List.of(),
                and(pending, compare(Relation.AT_MOST, timer)),
                all(new Effect.Literal(pending, false), assign(timer, ZERO), timed.effect())));
    }

    private void addDurative(DurativeAction action) {
        TimedParts parts = new TimedParts(action, source.domainFile());
        List<TypedName> parameters = action.parameters();
        List<Name> arguments = parameters.stream().map(TypedName::name).toList();
        Condition.Atom running = new Condition.Atom(Name.of("running " + action.name()), arguments);
        Expression.Fluent elapsed = new Expression.Fluent(Name.of("time in " + action.name()), arguments);
        List<Effect> atStart = new ArrayList<>(List.of(new Effect.Literal(running, true), assign(elapsed, ZERO)));
        List<Effect> meanwhile =
                new ArrayList<>(List.of(new Effect.Update(Assignment.INCREASE, elapsed, Expression.Time.STEP)));
        List<Effect> atEnd = new ArrayList<>(
                List.of(new Effect.Literal(running, false), new Effect.Literal(ENDED, true), assign(elapsed, ZERO)));
        List<Condition> mayEnd = new ArrayList<>(List.of(running, new Condition.Not(BEGUN)));
        List<Condition> always = new ArrayList<>();
        Expression fixed = null;
        Expression.Fluent toFixedEnd = null;
        for (Condition.Comparison bound : parts.bounds()) {
            Expression.Fluent left = timer(
                    "time left" + (meanwhile.size() > 1 ? " " + meanwhile.size() : "") + " in " + action.name(),
                    arguments);
            atStart.add(assign(left, bound.right()));
            meanwhile.add(countDown(left));
            atEnd.add(assign(left, ZERO));
            mayEnd.add(new Condition.Comparison(bound.relation(), ZERO, left));
            if (bound.relation() != Relation.AT_LEAST && bound.relation() != Relation.GREATER) {
                always.add(compare(Relation.AT_LEAST, left));
            }
            fixed = bound.relation() == Relation.EQUAL ? bound.right() : fixed;
            toFixedEnd = bound.relation() == Relation.EQUAL ? left : toFixedEnd;
        }
        Supplier<Expression> before = known(fixed, parts);
        Supplier<Expression> during = known(
                toFixedEnd == null ? null : new Expression.Operation(Arithmetic.ADD, List.of(elapsed, toFixedEnd)),
                parts);
        Condition invariant = Substitution.duration(parts.condition(TimeSpecifier.OVER_ALL), during);
        InvariantMonitor monitor = new InvariantMonitor(action, invariant, running, elapsed);
        atEnd.add(monitor.atEnd());
        values.add(new Problem.Value(monitor.failed(), 0));
        constraints.add(new GlobalConstraint(action.name(), List.of(), compare(Relation.AT_MOST, monitor.failed())));
        operators.addAll(monitor.operators());
        atStart.add(Substitution.duration(parts.effect(TimeSpecifier.AT_START), before));
        meanwhile.add(Substitution.duration(parts.effect(TimeSpecifier.OVER_ALL), during));
        atEnd.add(Substitution.duration(parts.effect(TimeSpecifier.AT_END), () -> elapsed));
        mayEnd.add(Substitution.duration(parts.condition(TimeSpecifier.AT_END), () -> elapsed));
        Condition mayStart =
                and(new Condition.Not(running), Substitution.duration(parts.condition(TimeSpecifier.AT_START), before));

        operators.add(marked(
                new Operator(Operator.Kind.ACTION, action.name(), parameters, mayStart, new Effect.All(atStart))));
        operators.add(new Operator(
                Operator.Kind.ACTION,
                end(action.name()),
                parameters,
                new Condition.And(mayEnd),
                new Effect.All(atEnd)));
        operators.add(new Operator(
                Operator.Kind.PROCESS,
                Name.of("course of " + action.name()),
                parameters,
                running,
                new Effect.All(meanwhile)));
        // Another end at the same instant may take away what this action needed until then.
        always.add(new Condition.Imply(
                and(compare(Relation.GREATER, elapsed), new Condition.Not(ENDED)), Substitution.closure(invariant)));
        constraints.add(new GlobalConstraint(
                action.name(), parameters, new Condition.Imply(running, new Condition.And(always))));
        goals.add(new Condition.Not(new Condition.Exists(parameters, running)));
    }

    private static Supplier<Expression> known(@Nullable Expression duration, TimedParts parts) {
        return () -> {
            if (duration == null) {
                throw parts.refusal(
                        "?duration in use before its end, although the duration is open",
                        "Fix the duration, or use it only at end.");
            }
            return duration;
        };
    }

    /** A plan file cannot say that something came before an end at the same instant, so ends always come first. */
    private void addEndsFirst() {
        Condition acted = new Condition.Or(List.of(BEGUN, ENDED));
        values.add(new Problem.Value(SINCE_ACTION, 0));
        operators.add(new Operator(
                Operator.Kind.PROCESS,
                Name.of("next instant"),
                List.of(),
                acted,
                new Effect.Update(Assignment.INCREASE, SINCE_ACTION, Expression.Time.STEP)));
        operators.add(new Operator(
                Operator.Kind.EVENT,
                TIME_HAS_PASSED,
                List.of(),
                and(acted, compare(Relation.GREATER, SINCE_ACTION)),
                all(new Effect.Literal(BEGUN, false), new Effect.Literal(ENDED, false), assign(SINCE_ACTION, ZERO))));
    }

    private static Operator marked(Operator action) {
        return new Operator(
                action.kind(),
                action.name(),
                action.parameters(),
                action.precondition(),
                all(action.effect(), new Effect.Literal(BEGUN, true)));
    }

    private Expression.Fluent timer(String name, List<Name> arguments) {
        timers.add(Name.of(name));
        return new Expression.Fluent(Name.of(name), arguments);
    }
}
