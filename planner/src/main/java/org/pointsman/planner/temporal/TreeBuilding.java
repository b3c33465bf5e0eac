package org.pointsman.planner.temporal;

import java.util.List;
import org.pointsman.grammar.tree.Assignment;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.Effect;
import org.pointsman.grammar.tree.Expression;
import org.pointsman.grammar.tree.Relation;

/** Short ways to write the conditions and effects that the compilation adds. */
final class TreeBuilding {
    static final Expression ZERO = new Expression.Constant(0);

    private TreeBuilding() {}

    static Effect countDown(Expression.Fluent timer) {
        return new Effect.Update(Assignment.DECREASE, timer, Expression.Time.STEP);
    }

    static Effect assign(Expression.Fluent fluent, Expression value) {
        return new Effect.Update(Assignment.ASSIGN, fluent, value);
    }

    static Condition compare(Relation relation, Expression value) {
        return new Condition.Comparison(relation, value, ZERO);
    }

    static Condition and(Condition... parts) {
        return new Condition.And(List.of(parts));
    }

    static Effect all(Effect... parts) {
        return new Effect.All(List.of(parts));
    }
}
