package org.pointsman.grammar.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pointsman.grammar.tree.Domain;
import org.pointsman.grammar.tree.Expression;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.Signature;
import org.pointsman.grammar.tree.Stratification;
import org.pointsman.grammar.tree.TypedName;

/** What a domain and its problem declare, each name once and in the order of the files. */
final class SymbolTable {
    final TypeHierarchy types;
    final Map<Name, Signature> predicates = new LinkedHashMap<>();
    final Map<Name, Signature> functions = new LinkedHashMap<>();
    final Map<Name, TypedName> objects = new LinkedHashMap<>();
    final List<TypedName> constants;
    final Stratification derived;

    SymbolTable(Domain domain, FileDiagnostics diagnostics) {
        types = new TypeHierarchy(domain.types(), diagnostics);
        derived = Stratification.of(domain);
        constants = declareObjects(domain.constants(), diagnostics);
        declare(domain.predicates(), "predicate", predicates, diagnostics);
        declare(domain.functions(), "function", functions, diagnostics);
    }

    /** An atom or a fluent as a key. A record would do, but its first {@code hashCode} is slow in a cold JVM. */
    static List<Name> key(Name head, List<Name> arguments) {
        List<Name> key = new ArrayList<>(arguments);
        key.add(head);
        return key;
    }

    /** Declares objects, and returns those that are new or have gained a type. */
    List<TypedName> declareObjects(List<TypedName> declarations, FileDiagnostics diagnostics) {
        Map<Name, TypedName> added = new LinkedHashMap<>();
        for (TypedName object : declarations) {
            Name name = object.name();
            types.requireKnown(object.types(), diagnostics);
            TypedName first = objects.get(name);
            TypedName declared = object;
            if (first != null) {
                Set<Name> all = new LinkedHashSet<>(first.types());
                if (!all.addAll(object.types())) {
                    diagnostics.warn(name, "the object \"" + name + "\" is declared twice", "Declare it once.");
                    continue;
                }
                diagnostics.warn(
                        name,
                        "the object \"" + name + "\" is already declared, of type " + FormulaPrinter.type(first.types())
                                + "; it is one object of both types",
                        "If two objects are meant, rename one. Names ignore case.");
                declared = new TypedName(first.name(), List.copyOf(all));
            }
            objects.put(name, declared);
            added.put(name, declared);
        }
        return List.copyOf(added.values());
    }

    private void declare(
            List<Signature> signatures, String kind, Map<Name, Signature> known, FileDiagnostics diagnostics) {
        for (Signature signature : signatures) {
            Name name = signature.name();
            for (TypedName parameter : signature.parameters()) {
                types.requireKnown(parameter.types(), diagnostics);
            }
            Signature first = known.putIfAbsent(name, signature);
            if (first == null) {
                continue;
            }
            String cause = "the " + kind + " \"" + name + "\" is declared twice";
            if (parameterTypes(first).equals(parameterTypes(signature))) {
                diagnostics.warn(name, cause, "Declare it once.");
            } else {
                diagnostics.error(name, cause + ", with different parameters", "Rename one of the two.");
            }
        }
    }

    private static List<List<Name>> parameterTypes(Signature signature) {
        return signature.parameters().stream().map(TypedName::types).toList();
    }

    /** Declares a function from its first use, with parameters that take any object. */
    Signature inferFunction(Expression.Fluent use) {
        List<TypedName> parameters = new ArrayList<>();
        for (int i = 1; i <= use.arguments().size(); i++) {
            parameters.add(new TypedName(Name.of("?x" + i), List.of()));
        }
        Signature signature = new Signature(use.function(), parameters);
        functions.put(use.function(), signature);
        return signature;
    }
}
