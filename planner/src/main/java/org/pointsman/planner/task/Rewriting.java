package org.pointsman.planner.task;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.pointsman.grammar.tree.Arithmetic;
import org.pointsman.grammar.tree.Relation;

/** Builds ground terms, formulas and operators from others. */
public final class Rewriting {
    private Rewriting() {}

    /** What a literal is replaced by. */
    @FunctionalInterface
    public interface LiteralMapping {
        Formula apply(int fact, boolean positive);
    }

    /** The term with each fluent replaced by its value in the map, if it has one. */
    public static Term substitute(Term term, Map<Integer, Term> values) {
        if (term instanceof Term.Operation operation) {
            return Term.of(
                    operation.operator(), substitute(operation.left(), values), substitute(operation.right(), values));
        }
        Term.Linear linear = (Term.Linear) term;
        if (linear.isConstant() || values.isEmpty()) {
            return linear;
        }
        Term sum = Term.constant(linear.constant());
        for (int at = 0; at < linear.fluents().length; at++) {
            Term value = values.getOrDefault(linear.fluents()[at], Term.fluent(linear.fluents()[at]));
            sum = Term.of(
                    Arithmetic.ADD, sum, Term.of(Arithmetic.MULTIPLY, Term.constant(linear.weights()[at]), value));
        }
        return sum;
    }

    public static Formula substitute(Formula formula, LiteralMapping literals, Map<Integer, Term> values) {
        return map(
                formula,
                literals,
                old -> Formula.of(new Comparison(
                        substitute(old.difference(), values), old.relation(), old.positive(), old.tolerance())));
    }

    public static GroundOperator substitute(
            GroundOperator operator, LiteralMapping literals, Map<Integer, Term> values) {
        List<GroundEffect> effects = new ArrayList<>();
        for (GroundEffect effect : operator.effects()) {
            Formula condition = substitute(effect.condition(), literals, values);
            Update[] updates = effect.updates().clone();
            for (int at = 0; at < updates.length; at++) {
                updates[at] = new Update(
                        updates[at].fluent(), updates[at].assignment(), substitute(updates[at].value(), values));
            }
            if (!condition.isFalse()) {
                effects.add(new GroundEffect(condition, effect.adds(), effect.deletes(), updates));
            }
        }
        return new GroundOperator(
                operator.symbol(),
                substitute(operator.precondition(), literals, values),
                effects.toArray(new GroundEffect[0]));
    }

    /** The formula with its literals and its comparisons replaced. */
    public static Formula map(Formula formula, LiteralMapping literals, Function<Comparison, Formula> comparisons) {
        return formula.isTrue()
                ? formula
                : Formula.all(parts(
                        formula,
                        literals,
                        comparisons,
                        choice -> Formula.any(Arrays.stream(choice)
                                .map(one -> map(one, literals, comparisons))
                                .toList())));
    }

    public static Formula not(Formula formula) {
        return Formula.any(parts(
                formula,
                (fact, positive) -> Formula.literal(fact, !positive),
                old -> Formula.of(new Comparison(old.difference(), old.relation(), !old.positive(), old.tolerance())),
                choice -> Formula.all(Arrays.stream(choice).map(Rewriting::not).toList())));
    }

    /** The formula with its boundary: what must hold at the ends of an open interval over which it holds. */
    public static Formula closure(Formula formula) {
        return map(
                formula,
                Formula::literal,
                old -> old.relation() == Relation.EQUAL && !old.positive()
                        ? Formula.TRUE
                        : Formula.of(new Comparison(
                                old.difference(),
                                old.relation().closure(old.positive()),
                                old.positive(),
                                old.tolerance())));
    }

    private static List<Formula> parts(
            Formula formula,
            LiteralMapping literals,
            Function<Comparison, Formula> comparisons,
            Function<Formula[], Formula> choices) {
        List<Formula> parts = new ArrayList<>();
        for (int fact : formula.required()) {
            parts.add(literals.apply(fact, true));
        }
        for (int fact : formula.forbidden()) {
            parts.add(literals.apply(fact, false));
        }
        for (Comparison comparison : formula.comparisons()) {
            parts.add(comparisons.apply(comparison));
        }
        for (Formula[] choice : formula.choices()) {
            parts.add(choices.apply(choice));
        }
        return parts;
    }
}
