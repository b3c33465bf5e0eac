package org.pointsman.grammar.tree;

import java.util.List;

/** The declaration of a predicate or a function. */
public record Signature(Name name, List<TypedName> parameters) {
    public Signature {
        parameters = List.copyOf(parameters);
    }
}
