package org.pointsman.grammar.tree;

import java.util.List;

/** A condition that every state must meet, for all values of its parameters. */
public record GlobalConstraint(Name name, List<TypedName> parameters, Condition condition) {
    public GlobalConstraint {
        parameters = List.copyOf(parameters);
    }
}
