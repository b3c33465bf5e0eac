package org.pointsman.preprocessor.encoding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.Domain;
import org.pointsman.grammar.tree.Expression;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.Problem;
import org.pointsman.grammar.tree.TypedName;

/** Collects the objects, facts and values of a problem. */
final class InitialState {
    private final List<TypedName> objects = new ArrayList<>();
    private final List<Condition.Atom> facts = new ArrayList<>();
    private final List<Problem.Value> values = new ArrayList<>();
    private final Map<String, Name> symbols = new HashMap<>();

    void object(Name object, String type) {
        objects.add(new TypedName(object, List.of(symbol(type))));
    }

    void fact(String predicate, Name... arguments) {
        facts.add(atom(predicate, arguments));
    }

    void factIf(boolean truth, String predicate, Name... arguments) {
        if (truth) {
            fact(predicate, arguments);
        }
    }

    /** A later value for the same fluent replaces an earlier one. */
    void value(String function, double value, Name... arguments) {
        values.add(new Problem.Value(fluent(function, arguments), value));
    }

    Condition.Atom atom(String predicate, Name... arguments) {
        return new Condition.Atom(symbol(predicate), List.of(arguments));
    }

    Expression.Fluent fluent(String function, Name... arguments) {
        return new Expression.Fluent(symbol(function), List.of(arguments));
    }

    private Name symbol(String text) {
        return symbols.computeIfAbsent(text, Name::of);
    }

    /** A domain that was copied from an earlier version is told nothing that it does not declare. */
    void keepDeclared(Domain domain) {
        Set<Name> declared = new HashSet<>();
        Stream.concat(domain.predicates().stream(), domain.functions().stream())
                .forEach(signature -> declared.add(signature.name()));
        domain.types().forEach(type -> declared.add(type.name()));
        objects.removeIf(object -> !declared.contains(object.types().get(0)));
        facts.removeIf(fact -> !declared.contains(fact.predicate()));
        values.removeIf(value -> !declared.contains(value.fluent().function()));
    }

    Problem problem(Name domain, List<Condition> goals, Expression metric) {
        return new Problem(
                Name.of("dispatch"),
                domain,
                objects,
                facts,
                values,
                List.of(),
                new Condition.And(goals),
                new Problem.Metric(true, metric));
    }
}
