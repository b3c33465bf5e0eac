package org.pointsman.grammar.tree;

import java.util.List;

/** An action, an event or a process. */
public record Operator(Kind kind, Name name, List<TypedName> parameters, Condition precondition, Effect effect) {
    /** Who decides that it happens, and for how long. */
    public enum Kind {
        ACTION,
        EVENT,
        PROCESS
    }

    public Operator {
        parameters = List.copyOf(parameters);
    }
}
