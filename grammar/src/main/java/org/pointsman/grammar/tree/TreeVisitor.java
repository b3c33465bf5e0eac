package org.pointsman.grammar.tree;

/** Walks conditions, effects and expressions, and reports each node before those inside it. */
public interface TreeVisitor {
    default void condition(Condition condition) {}

    default void expression(Expression expression) {}

    default void walk(Condition condition) {
        condition(condition);
        if (condition instanceof Condition.Comparison comparison) {
            walk(comparison.left());
            walk(comparison.right());
        } else if (condition instanceof Condition.And and) {
            and.parts().forEach(this::walk);
        } else if (condition instanceof Condition.Or or) {
            or.parts().forEach(this::walk);
        } else if (condition instanceof Condition.Not not) {
            walk(not.body());
        } else if (condition instanceof Condition.Imply imply) {
            walk(imply.premise());
            walk(imply.conclusion());
        } else if (condition instanceof Condition.Forall forall) {
            walk(forall.body());
        } else if (condition instanceof Condition.Exists exists) {
            walk(exists.body());
        } else if (condition instanceof Condition.Timed timed) {
            walk(timed.body());
        }
    }

    /** Walks what an effect reads: its conditions and its values. */
    default void walk(Effect effect) {
        if (effect instanceof Effect.Update update) {
            walk(update.value());
        } else if (effect instanceof Effect.All all) {
            all.parts().forEach(this::walk);
        } else if (effect instanceof Effect.When when) {
            walk(when.condition());
            walk(when.body());
        } else if (effect instanceof Effect.Forall forall) {
            walk(forall.body());
        } else if (effect instanceof Effect.Timed timed) {
            walk(timed.body());
        }
    }

    default void walk(Expression expression) {
        expression(expression);
        if (expression instanceof Expression.Operation operation) {
            operation.operands().forEach(this::walk);
        }
    }
}
