package org.pointsman.grammar.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A PDDL+ problem. */
public record Problem(
        Name name,
        Name domain,
        List<TypedName> objects,
        List<Condition.Atom> facts,
        List<Value> values,
        List<TimedEffect> timedEffects,
        Condition goal,
        @Nullable Metric metric,
        List<GlobalConstraint> constraints) {
    public Problem {
        objects = List.copyOf(objects);
        facts = List.copyOf(facts);
        values = List.copyOf(values);
        timedEffects = List.copyOf(timedEffects);
        constraints = List.copyOf(constraints);
    }

    /** A problem without constraints of its own. */
    public Problem(
            Name name,
            Name domain,
            List<TypedName> objects,
            List<Condition.Atom> facts,
            List<Value> values,
            List<TimedEffect> timedEffects,
            Condition goal,
            @Nullable Metric metric) {
        this(name, domain, objects, facts, values, timedEffects, goal, metric, List.of());
    }

    /** The initial value of a fluent. */
    public record Value(Expression.Fluent fluent, double value) {}

    /** A timed initial literal or fluent. */
    public record TimedEffect(double time, Effect effect) {}

    /** What a plan is judged by. */
    public record Metric(boolean minimise, Expression expression) {}
}
