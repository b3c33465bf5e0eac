package org.pointsman.planner.temporal;

import java.util.ArrayList;
import java.util.List;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.DurativeAction;
import org.pointsman.grammar.tree.Effect;
import org.pointsman.grammar.tree.Expression;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.Operator;
import org.pointsman.grammar.tree.TimeSpecifier;

/** Splits a durative action into operators that share its name and parameters, so that they can be grounded together. */
public final class SnapActions {
    /** Stands for {@code ?duration} in those operators. */
    public static final Expression.Fluent DURATION = new Expression.Fluent(Name.of("the duration"), List.of());

    private SnapActions() {}

    /** The start, the course, the end, and an operator whose precondition holds the bounds on the duration. */
    public static List<Operator> of(DurativeAction action, String file) {
        TimedParts parts = new TimedParts(action, file);
        List<Operator> operators = new ArrayList<>();
        for (TimeSpecifier part : TimeSpecifier.values()) {
            operators.add(new Operator(
                    part == TimeSpecifier.OVER_ALL ? Operator.Kind.PROCESS : Operator.Kind.ACTION,
                    action.name(),
                    action.parameters(),
                    Substitution.duration(parts.condition(part), () -> DURATION),
                    Substitution.duration(parts.effect(part), () -> DURATION)));
        }
        Condition bounds = Substitution.duration(new Condition.And(List.copyOf(parts.bounds())), () -> DURATION);
        operators.add(new Operator(
                Operator.Kind.ACTION, action.name(), action.parameters(), bounds, new Effect.All(List.of())));
        return operators;
    }
}
