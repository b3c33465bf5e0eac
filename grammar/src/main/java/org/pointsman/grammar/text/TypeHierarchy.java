package org.pointsman.grammar.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.TypedName;

/** The types of a domain and what descends from what. An empty list of types stands for {@code object}. */
final class TypeHierarchy {
    private final Map<Name, Set<Name>> parents = new LinkedHashMap<>();
    private final Map<Name, Set<Name>> ancestors = new HashMap<>();

    /** A type that is named only as a parent is declared by that. One declared twice has the parents of both. */
    TypeHierarchy(List<TypedName> declarations, FileDiagnostics diagnostics) {
        for (TypedName type : declarations) {
            Name name = type.name();
            if (name.equals(TypedLists.OBJECT)) {
                if (!type.types().isEmpty()) {
                    diagnostics.error(
                            name, "\"object\" is the root type and has no parent", "Remove it, or rename it.");
                }
            } else if (parents.putIfAbsent(name, new LinkedHashSet<>(type.types())) != null) {
                requireNonNull(parents.get(name)).addAll(type.types());
                diagnostics.warn(name, "the type \"" + name + "\" is declared twice", "Declare it once.");
            }
        }
        for (TypedName type : declarations) {
            for (Name parent : type.types()) {
                parents.putIfAbsent(parent, Set.of());
            }
        }
        refuseCycles(diagnostics);
    }

    /** Each type once, without {@code object}. */
    List<TypedName> declarations() {
        List<TypedName> types = new ArrayList<>();
        for (Map.Entry<Name, Set<Name>> type : parents.entrySet()) {
            types.add(new TypedName(type.getKey(), List.copyOf(type.getValue())));
        }
        return types;
    }

    void requireKnown(List<Name> types, FileDiagnostics diagnostics) {
        for (Name type : types) {
            if (!parents.containsKey(type)) {
                diagnostics.unknown(type, "type", parents.keySet());
            }
        }
    }

    /** Whether an object of these types is one of the wanted. An unknown type has its own error, and fits. */
    boolean fits(List<Name> types, List<Name> wanted) {
        if (wanted.isEmpty() || types.equals(wanted)) {
            return true;
        }
        for (Name type : types) {
            if (!Collections.disjoint(ancestors(type), wanted)) {
                return true;
            }
        }
        return !parents.keySet().containsAll(types) || !parents.keySet().containsAll(wanted);
    }

    /** Whether any object could be of both. A variable may be wider than the place where it is used. */
    boolean overlap(List<Name> some, List<Name> others) {
        if (fits(some, others) || fits(others, some)) {
            return true;
        }
        for (Name type : parents.keySet()) {
            if (fits(List.of(type), some) && fits(List.of(type), others)) {
                return true;
            }
        }
        return false;
    }

    /** With the type itself. */
    private Set<Name> ancestors(Name type) {
        Set<Name> found = ancestors.get(type);
        if (found == null) {
            found = new HashSet<>();
            Deque<Name> open = new ArrayDeque<>(List.of(type));
            while (!open.isEmpty()) {
                Name next = open.pop();
                if (found.add(next)) {
                    open.addAll(parentsOf(next));
                }
            }
            ancestors.put(type, found);
        }
        return found;
    }

    private Set<Name> parentsOf(Name type) {
        return parents.getOrDefault(type, Set.of());
    }

    /** A depth-first search with a stack of its own, as a chain of types can be of any length. */
    private void refuseCycles(FileDiagnostics diagnostics) {
        Set<Name> seen = new HashSet<>();
        Set<Name> onPath = new HashSet<>();
        Deque<Name> path = new ArrayDeque<>();
        Deque<Iterator<Name>> untried = new ArrayDeque<>();
        untried.push(parents.keySet().iterator());
        while (!path.isEmpty() || untried.element().hasNext()) {
            if (!untried.element().hasNext()) {
                untried.pop();
                onPath.remove(path.pop());
                continue;
            }
            Name type = untried.element().next();
            if (onPath.contains(type)) {
                diagnostics.error(
                        type, "the type \"" + type + "\" descends from itself", "Break the circle in :types.");
            } else if (seen.add(type)) {
                onPath.add(type);
                path.push(type);
                untried.push(parentsOf(type).iterator());
            }
        }
    }
}
