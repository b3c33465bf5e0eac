package org.pointsman.grammar.text;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.Effect;
import org.pointsman.grammar.tree.Expression;
import org.pointsman.grammar.tree.TypedName;

/** Walks formulas, has every name in them checked, and notes the parts of the language that they use. */
final class FormulaChecker {
    private final UseChecker uses;
    private final boolean declaresFunctions;
    private final Set<Requirement> used = new HashSet<>();

    /** With {@code declaresFunctions}, an unknown function is declared by its first use. */
    FormulaChecker(UseChecker uses, boolean declaresFunctions) {
        this.uses = uses;
        this.declaresFunctions = declaresFunctions;
    }

    Set<Requirement> used() {
        return used;
    }

    void check(Condition condition) {
        if (condition instanceof Condition.Atom atom) {
            uses.atom(atom);
        } else if (condition instanceof Condition.Not not) {
            if (not.body() instanceof Condition.Atom) {
                used.add(Requirement.NEGATION);
            }
            check(not.body());
        } else if (condition instanceof Condition.Comparison comparison) {
            check(comparison.left());
            check(comparison.right());
        } else if (condition instanceof Condition.And and) {
            checkAll(and.parts());
        } else if (condition instanceof Condition.Or or) {
            used.add(Requirement.DISJUNCTION);
            checkAll(or.parts());
        } else if (condition instanceof Condition.Same same) {
            used.add(Requirement.EQUALITY);
            uses.term(same.left());
            uses.term(same.right());
        } else if (condition instanceof Condition.Imply imply) {
            used.add(Requirement.DISJUNCTION);
            check(imply.premise());
            check(imply.conclusion());
        } else if (condition instanceof Condition.Forall forall) {
            used.add(Requirement.FORALL);
            check(forall.variables(), forall.body());
        } else if (condition instanceof Condition.Exists exists) {
            used.add(Requirement.EXISTS);
            check(exists.variables(), exists.body());
        } else {
            check(((Condition.Timed) condition).body());
        }
    }

    void check(List<TypedName> variables, Condition body) {
        uses.bind(variables);
        check(body);
        uses.unbind(variables);
    }

    void check(Effect effect) {
        if (effect instanceof Effect.Literal literal) {
            uses.assertedAtom(literal.atom());
        } else if (effect instanceof Effect.Update update) {
            check(update.fluent());
            check(update.value());
        } else if (effect instanceof Effect.All all) {
            for (Effect part : all.parts()) {
                check(part);
            }
        } else if (effect instanceof Effect.When when) {
            used.add(Requirement.CONDITIONAL_EFFECTS);
            check(when.condition());
            check(when.body());
        } else if (effect instanceof Effect.Forall forall) {
            used.add(Requirement.CONDITIONAL_EFFECTS);
            uses.bind(forall.variables());
            check(forall.body());
            uses.unbind(forall.variables());
        } else {
            check(((Effect.Timed) effect).body());
        }
    }

    void check(Expression expression) {
        if (expression instanceof Expression.Fluent fluent) {
            used.add(Requirement.FLUENTS);
            uses.fluent(fluent, declaresFunctions);
        } else if (expression instanceof Expression.Operation operation) {
            for (Expression operand : operation.operands()) {
                check(operand);
            }
        }
    }

    private void checkAll(List<Condition> parts) {
        for (Condition part : parts) {
            check(part);
        }
    }
}
