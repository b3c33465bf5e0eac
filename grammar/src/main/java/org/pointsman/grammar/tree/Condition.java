package org.pointsman.grammar.tree;

import java.util.List;

/** A precondition, a goal or a constraint. */
public sealed interface Condition {
    /** A predicate applied to objects or variables. */
    record Atom(Name predicate, List<Name> arguments) implements Condition {
        public Atom {
            arguments = List.copyOf(arguments);
        }
    }

    /** Two terms name the same object. */
    record Same(Name left, Name right) implements Condition {}

    /** A numeric comparison. */
    record Comparison(Relation relation, Expression left, Expression right) implements Condition {}

    /** A conjunction; an empty one is true. */
    record And(List<Condition> parts) implements Condition {
        public And {
            parts = List.copyOf(parts);
        }
    }

    /** A disjunction; an empty one is false. */
    record Or(List<Condition> parts) implements Condition {
        public Or {
            parts = List.copyOf(parts);
        }
    }

    /** A negation. */
    record Not(Condition body) implements Condition {}

    /** An implication. */
    record Imply(Condition premise, Condition conclusion) implements Condition {}

    /** A universal condition. */
    record Forall(List<TypedName> variables, Condition body) implements Condition {
        public Forall {
            variables = List.copyOf(variables);
        }
    }

    /** An existential condition. */
    record Exists(List<TypedName> variables, Condition body) implements Condition {
        public Exists {
            variables = List.copyOf(variables);
        }
    }

    /** Only in a durative action. */
    record Timed(TimeSpecifier moment, Condition body) implements Condition {}
}
