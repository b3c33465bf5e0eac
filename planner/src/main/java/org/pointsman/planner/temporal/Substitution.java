package org.pointsman.planner.temporal;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.Effect;
import org.pointsman.grammar.tree.Expression;
import org.pointsman.grammar.tree.Relation;

/** Rewrites the parts of a durative action. */
final class Substitution {
    private Substitution() {}

    /** The effect with {@code ?duration} replaced. */
    static Effect duration(Effect effect, Supplier<Expression> by) {
        if (effect instanceof Effect.Update update) {
            return new Effect.Update(update.assignment(), update.fluent(), duration(update.value(), by));
        } else if (effect instanceof Effect.All all) {
            return new Effect.All(
                    all.parts().stream().map(part -> duration(part, by)).toList());
        } else if (effect instanceof Effect.When when) {
            return new Effect.When(duration(when.condition(), by), duration(when.body(), by));
        } else if (effect instanceof Effect.Forall forall) {
            return new Effect.Forall(forall.variables(), duration(forall.body(), by));
        }
        return effect;
    }

    static Condition duration(Condition condition, Supplier<Expression> by) {
        return comparisons(
                condition,
                true,
                (comparison, positive) -> new Condition.Comparison(
                        comparison.relation(), duration(comparison.left(), by), duration(comparison.right(), by)));
    }

    private static Expression duration(Expression expression, Supplier<Expression> by) {
        if (expression instanceof Expression.Operation operation) {
            return new Expression.Operation(
                    operation.operator(),
                    operation.operands().stream()
                            .map(operand -> duration(operand, by))
                            .toList());
        }
        return expression == Expression.Time.DURATION ? by.get() : expression;
    }

    /** The condition with its boundary: what must hold at the ends of an open interval over which it holds. */
    static Condition closure(Condition condition) {
        return comparisons(
                condition,
                true,
                (comparison, positive) -> comparison.relation() == Relation.EQUAL && !positive
                        ? new Condition.Or(List.of())
                        : new Condition.Comparison(
                                comparison.relation().closure(positive), comparison.left(), comparison.right()));
    }

    private static Condition comparisons(
            Condition condition, boolean positive, BiFunction<Condition.Comparison, Boolean, Condition> change) {
        UnaryOperator<Condition> same = part -> comparisons(part, positive, change);
        if (condition instanceof Condition.Comparison comparison) {
            return change.apply(comparison, positive);
        } else if (condition instanceof Condition.And and) {
            return new Condition.And(and.parts().stream().map(same).toList());
        } else if (condition instanceof Condition.Or or) {
            return new Condition.Or(or.parts().stream().map(same).toList());
        } else if (condition instanceof Condition.Not not) {
            return new Condition.Not(comparisons(not.body(), !positive, change));
        } else if (condition instanceof Condition.Imply imply) {
            return new Condition.Imply(comparisons(imply.premise(), !positive, change), same.apply(imply.conclusion()));
        } else if (condition instanceof Condition.Forall forall) {
            return new Condition.Forall(forall.variables(), same.apply(forall.body()));
        } else if (condition instanceof Condition.Exists exists) {
            return new Condition.Exists(exists.variables(), same.apply(exists.body()));
        }
        return condition;
    }
}
