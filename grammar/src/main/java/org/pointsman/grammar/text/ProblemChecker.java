package org.pointsman.grammar.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.Expression;
import org.pointsman.grammar.tree.GlobalConstraint;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.Problem;
import org.pointsman.grammar.tree.Signature;
import org.pointsman.grammar.tree.TypedName;

/** Checks the initial state, the goal and the metric of a problem against the declarations. */
final class ProblemChecker {
    private static final Name TOTAL_COST = Name.of("total-cost");

    private final SymbolTable symbols;
    private final FileDiagnostics diagnostics;
    private final UseChecker uses;

    ProblemChecker(SymbolTable symbols, FileDiagnostics diagnostics) {
        this.symbols = symbols;
        this.diagnostics = diagnostics;
        this.uses = new UseChecker(symbols, UseChecker.UndeclaredObjects.REFUSE, diagnostics);
    }

    /** Returns the problem with the given objects, each fluent set once, and {@code total-cost} set. */
    Problem check(Problem problem, List<TypedName> objects, Name domain) {
        if (!problem.domain().equals(domain)) {
            diagnostics.warn(
                    problem.domain(),
                    "the problem is for the domain \"" + problem.domain() + "\", not \"" + domain + "\"",
                    "Check that the two files belong together.");
        }
        for (Condition.Atom fact : problem.facts()) {
            uses.assertedAtom(fact);
        }
        List<Problem.Value> values = values(problem);
        for (Problem.TimedEffect timed : problem.timedEffects()) {
            new FormulaChecker(uses, true).check(timed.effect());
        }
        // A function that neither the domain nor :init mentions must be a mistake here.
        FormulaChecker formulas = new FormulaChecker(uses, false);
        formulas.check(problem.goal());
        for (GlobalConstraint constraint : problem.constraints()) {
            formulas.check(constraint.parameters(), constraint.condition());
        }
        Problem.Metric metric = problem.metric();
        if (metric != null) {
            formulas.check(metric.expression());
        }
        return new Problem(
                problem.name(),
                problem.domain(),
                objects,
                problem.facts(),
                values,
                problem.timedEffects(),
                problem.goal(),
                metric,
                problem.constraints());
    }

    private List<Problem.Value> values(Problem problem) {
        Map<List<Name>, Problem.Value> values = new LinkedHashMap<>();
        for (Problem.Value value : problem.values()) {
            Expression.Fluent fluent = value.fluent();
            uses.fluent(fluent, true);
            Problem.Value first = values.putIfAbsent(SymbolTable.key(fluent.function(), fluent.arguments()), value);
            if (first != null && first.value() != value.value()) {
                diagnostics.error(
                        fluent.function(),
                        PddlPrinter.print(fluent) + " is already set to " + PddlPrinter.number(first.value())
                                + " on line " + first.fluent().function().line(),
                        "Remove one of the two values.");
            }
        }
        Signature cost = symbols.functions.get(TOTAL_COST);
        List<Problem.Value> all = new ArrayList<>(values.values());
        if (cost != null && cost.parameters().isEmpty() && !values.containsKey(List.of(TOTAL_COST))) {
            diagnostics.warn(
                    problem.name(), "total-cost is not set, and starts from 0", "Add (= (total-cost) 0) to :init.");
            all.add(new Problem.Value(new Expression.Fluent(cost.name(), List.of()), 0));
        }
        return all;
    }
}
