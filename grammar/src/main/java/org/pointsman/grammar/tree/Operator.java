package org.pointsman.grammar.tree;

import java.util.List;

/** An action, an event, a process or an axiom. */
public record Operator(Kind kind, Name name, List<TypedName> parameters, Condition precondition, Effect effect) {
    /** Who decides that it happens, and for how long. */
    public enum Kind {
        ACTION,
        EVENT,
        PROCESS,
        /** A rule for a derived predicate. Its name is the predicate's, and its effect is the atom that it derives. */
        AXIOM
    }

    public Operator {
        parameters = List.copyOf(parameters);
    }

    /** Of two operators with one name, the one that a plan's step means. A process may share an action's name. */
    public static Operator preferAction(Operator one, Operator other) {
        return one.kind == Kind.ACTION ? one : other;
    }
}
