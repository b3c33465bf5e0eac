package org.pointsman.grammar.tree;

import java.util.List;

/** What an operator changes. */
public sealed interface Effect {
    /** Makes an atom true or false. */
    record Literal(Condition.Atom atom, boolean positive) implements Effect {}

    /** Changes a fluent; continuously if the value holds {@code #t}. */
    record Update(Assignment assignment, Expression.Fluent fluent, Expression value) implements Effect {}

    /** Effects that happen together. */
    record All(List<Effect> parts) implements Effect {
        public All {
            parts = List.copyOf(parts);
        }
    }

    /** A conditional effect. */
    record When(Condition condition, Effect body) implements Effect {}

    /** A universal effect. */
    record Forall(List<TypedName> variables, Effect body) implements Effect {
        public Forall {
            variables = List.copyOf(variables);
        }
    }

    /** Only in a durative action. */
    record Timed(TimeSpecifier moment, Effect body) implements Effect {}
}
