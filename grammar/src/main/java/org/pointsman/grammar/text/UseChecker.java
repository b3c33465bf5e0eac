package org.pointsman.grammar.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Spelling;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.Expression;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.Signature;
import org.pointsman.grammar.tree.TypedName;

/** Checks each use of a predicate, a function, an object or a variable against its declaration. */
final class UseChecker {
    /** What to do about an object that is not declared, which a problem may yet do. */
    enum UndeclaredObjects {
        REFUSE,
        WARN,
        ALLOW
    }

    private final SymbolTable symbols;
    private final FileDiagnostics diagnostics;
    private final UndeclaredObjects undeclared;
    private final List<TypedName> scope = new ArrayList<>();

    /** Without a problem, not all objects are known. */
    UseChecker(SymbolTable symbols, UndeclaredObjects undeclared, FileDiagnostics diagnostics) {
        this.symbols = symbols;
        this.undeclared = undeclared;
        this.diagnostics = diagnostics;
    }

    void bind(List<TypedName> variables) {
        Set<Name> seen = new HashSet<>();
        for (TypedName variable : variables) {
            symbols.types.requireKnown(variable.types(), diagnostics);
            if (!seen.add(variable.name())) {
                diagnostics.error(variable.name(), variable.name() + " is declared twice", "Rename one of the two.");
            }
        }
        scope.addAll(variables);
    }

    void unbind(List<TypedName> variables) {
        scope.subList(scope.size() - variables.size(), scope.size()).clear();
    }

    void atom(Condition.Atom atom) {
        Name name = atom.predicate();
        Signature signature = symbols.predicates.get(name);
        if (signature != null) {
            arguments(name, atom.arguments(), signature);
        } else if (symbols.functions.containsKey(name)) {
            diagnostics.error(name, "\"" + name + "\" is a function, not a predicate", "Compare it, or assign to it.");
        } else {
            diagnostics.unknown(name, "predicate", symbols.predicates.keySet());
        }
    }

    /** An atom in an effect or in the initial state. */
    void assertedAtom(Condition.Atom atom) {
        atom(atom);
        if (symbols.derived.strata().containsKey(atom.predicate())) {
            diagnostics.error(
                    atom.predicate(),
                    "\"" + atom.predicate() + "\" is a derived predicate, so only its rules can set it",
                    "Set the facts that it is derived from.");
        }
    }

    /** With {@code mayDeclare}, an unknown function is declared by this use. */
    void fluent(Expression.Fluent fluent, boolean mayDeclare) {
        Name name = fluent.function();
        Signature signature = symbols.functions.get(name);
        if (signature != null) {
            arguments(name, fluent.arguments(), signature);
        } else if (symbols.predicates.containsKey(name)) {
            diagnostics.error(name, "\"" + name + "\" is a predicate, not a function", "Declare it in :functions.");
        } else if (symbols.objects.containsKey(name) && fluent.arguments().isEmpty()) {
            diagnostics.error(name, "\"" + name + "\" is an object, not a number", "Apply a function to it.");
        } else if (Character.isDigit(name.text().charAt(0))) {
            diagnostics.error(name, "\"" + name + "\" is not a number", "Write a number, such as 2.5.");
        } else if (name.equals(ExpressionBuilder.TOTAL_TIME)) {
            diagnostics.error(name, "total-time cannot be set", "Declare a function of your own.");
        } else if (mayDeclare) {
            diagnostics.warn(name, "the function \"" + name + "\" is not declared", remedyForUndeclared(name));
            arguments(name, fluent.arguments(), symbols.inferFunction(fluent));
        } else {
            diagnostics.unknown(name, "function", symbols.functions.keySet());
        }
    }

    private String remedyForUndeclared(Name function) {
        Optional<String> nearest = diagnostics.showsWarnings()
                ? Spelling.nearMiss(function.text(), FileDiagnostics.texts(symbols.functions.keySet()))
                : Optional.empty();
        return (nearest.isPresent() ? "Did you mean \"" + nearest.get() + "\"? If not, add" : "Add")
                + " it to :functions.";
    }

    private void arguments(Name head, List<Name> arguments, Signature signature) {
        List<TypedName> parameters = signature.parameters();
        if (arguments.size() != parameters.size()) {
            diagnostics.error(
                    head,
                    "\"" + head + "\" takes " + parameters.size()
                            + (parameters.size() == 1 ? " argument" : " arguments") + ", not " + arguments.size(),
                    "Its parameters are " + FormulaPrinter.variables(parameters) + ".");
            return;
        }
        for (int i = 0; i < arguments.size(); i++) {
            Name argument = arguments.get(i);
            TypedName declared = term(argument);
            List<Name> wanted = parameters.get(i).types();
            if (declared != null && !fits(declared, wanted)) {
                diagnostics.errorUnlessEnhsp(
                        argument,
                        "argument " + (i + 1) + " of \"" + head + "\" must be of type "
                                + FormulaPrinter.type(wanted) + ", but \"" + argument + "\" is of type "
                                + FormulaPrinter.type(declared.types()),
                        "Its parameters are " + FormulaPrinter.variables(parameters) + ".");
            }
        }
    }

    private boolean fits(TypedName term, List<Name> wanted) {
        return term.name().isVariable()
                ? symbols.types.overlap(term.types(), wanted)
                : symbols.types.fits(term.types(), wanted);
    }

    /** The declaration of an object or a variable, or null once its absence is reported. */
    @Nullable
    TypedName term(Name name) {
        if (name.isVariable()) {
            return variable(name);
        }
        TypedName object = symbols.objects.get(name);
        if (object == null && undeclared == UndeclaredObjects.REFUSE) {
            diagnostics.unknown(name, "object", symbols.objects.keySet());
        } else if (object == null && undeclared == UndeclaredObjects.WARN) {
            diagnostics.warn(name, "\"" + name + "\" is not a constant", "Add it to :constants, or to every problem.");
        }
        return object;
    }

    private @Nullable TypedName variable(Name name) {
        for (int i = scope.size() - 1; i >= 0; i--) {
            if (scope.get(i).name().equals(name)) {
                return scope.get(i);
            }
        }
        diagnostics.unknown(
                name, "variable", scope.stream().map(TypedName::name).toList());
        return null;
    }
}
