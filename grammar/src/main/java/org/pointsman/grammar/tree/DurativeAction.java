package org.pointsman.grammar.tree;

import java.util.List;

/** An action that takes time; {@code duration} constrains {@code ?duration}. */
public record DurativeAction(
        Name name, List<TypedName> parameters, Condition duration, Condition condition, Effect effect) {
    public DurativeAction {
        parameters = List.copyOf(parameters);
    }
}
