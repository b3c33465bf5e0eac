package org.pointsman.grammar.tree;

import java.util.List;

/**
 * A parameter, an object, or a type with its parents.
 *
 * @param types none for {@code object}, several for {@code either}
 */
public record TypedName(Name name, List<Name> types) {
    public TypedName {
        types = List.copyOf(types);
    }
}
