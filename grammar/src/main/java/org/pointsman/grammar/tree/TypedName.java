package org.pointsman.grammar.tree;

import java.util.List;

/**
 * A parameter, an object, or a type with its parents.
 *
 * @param types none for {@code object}. A parameter with several takes objects of any of them; an object belongs to
 *     all.
 */
public record TypedName(Name name, List<Name> types) {
    public TypedName {
        types = List.copyOf(types);
    }
}
