package org.pointsman.grammar.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.grammar.tree.Domain;
import org.pointsman.grammar.tree.DurativeAction;
import org.pointsman.grammar.tree.Effect;
import org.pointsman.grammar.tree.GlobalConstraint;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.Operator;
import org.pointsman.grammar.tree.Stratification;

/** Checks the operators and constraints of a domain against the declarations. */
final class DomainChecker {
    private DomainChecker() {}

    static void check(Domain domain, UseChecker uses, FileDiagnostics diagnostics) {
        FormulaChecker formulas = new FormulaChecker(uses, true);
        // Actions and events can all be steps of a plan, so their names must differ. Processes never are.
        Map<Name, Name> steps = new HashMap<>();
        Map<Name, Name> processes = new HashMap<>();
        for (Operator operator : domain.operators()) {
            uses.bind(operator.parameters());
            formulas.check(operator.precondition());
            if (operator.kind() == Operator.Kind.AXIOM) {
                formulas.used().add(Requirement.DERIVED_PREDICATES);
                uses.atom(((Effect.Literal) operator.effect()).atom());
            } else {
                requireUnique(
                        operator.name(), operator.kind() == Operator.Kind.PROCESS ? processes : steps, diagnostics);
                if (operator.kind() != Operator.Kind.ACTION) {
                    formulas.used().add(Requirement.TIME);
                }
                formulas.check(operator.effect());
            }
            uses.unbind(operator.parameters());
        }
        Name cyclic = Stratification.of(domain).negativeCycle();
        if (cyclic != null) {
            diagnostics.error(
                    cyclic,
                    "the rules for \"" + cyclic + "\" recurse through a negation, so they have no single meaning",
                    "Let no derived predicate depend on its own negation.");
        }
        for (DurativeAction action : domain.durativeActions()) {
            requireUnique(action.name(), steps, diagnostics);
            formulas.used().add(Requirement.DURATIVE_ACTIONS);
            uses.bind(action.parameters());
            formulas.check(action.duration());
            formulas.check(action.condition());
            formulas.check(action.effect());
            uses.unbind(action.parameters());
        }
        for (GlobalConstraint constraint : domain.constraints()) {
            formulas.check(constraint.parameters(), constraint.condition());
        }
        if (!domain.types().isEmpty()) {
            formulas.used().add(Requirement.TYPING);
        }
        Requirement.warnOfMissing(domain, formulas.used(), diagnostics);
    }

    /** The domain with each declaration once, and with those that it only implied. */
    static Domain completed(Domain domain, SymbolTable symbols) {
        return new Domain(
                domain.name(),
                domain.requirements(),
                symbols.types.declarations(),
                symbols.constants,
                List.copyOf(symbols.predicates.values()),
                List.copyOf(symbols.functions.values()),
                domain.operators(),
                domain.durativeActions(),
                domain.constraints());
    }

    private static void requireUnique(Name name, Map<Name, Name> taken, FileDiagnostics diagnostics) {
        Name first = taken.putIfAbsent(name, name);
        if (first != null) {
            diagnostics.error(
                    name,
                    "\"" + name + "\" is also defined on line " + first.line(),
                    "Rename one of the two. Names ignore case.");
        }
    }
}
