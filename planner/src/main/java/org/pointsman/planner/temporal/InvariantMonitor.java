package org.pointsman.planner.temporal;

import static org.pointsman.planner.temporal.TreeBuilding.all;
import static org.pointsman.planner.temporal.TreeBuilding.and;
import static org.pointsman.planner.temporal.TreeBuilding.assign;
import static org.pointsman.planner.temporal.TreeBuilding.compare;

import java.util.ArrayList;
import java.util.List;
import org.pointsman.grammar.tree.Assignment;
import org.pointsman.grammar.tree.Condition;
import org.pointsman.grammar.tree.DurativeAction;
import org.pointsman.grammar.tree.Effect;
import org.pointsman.grammar.tree.Expression;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.Operator;
import org.pointsman.grammar.tree.Relation;

/**
 * The operators that enforce a durative action's invariant on its open interval. No time may pass from a state where the
 * invariant fails, except that a strict comparison may start on its boundary and end on it.
 */
final class InvariantMonitor {
    private final List<Operator> operators = new ArrayList<>();
    private final Expression.Fluent failed;
    private Effect atEnd = all();

    InvariantMonitor(DurativeAction action, Condition invariant, Condition.Atom running, Expression elapsed) {
        Condition closure = Substitution.closure(invariant);
        Condition begun = compare(Relation.GREATER, elapsed);
        Condition broken = new Condition.Not(and(closure, new Condition.Imply(begun, invariant)));
        failed = new Expression.Fluent(Name.of("time without the invariant of " + action.name()), List.of());

        if (!closure.equals(invariant)) {
            // Time has passed up to the boundary, so the action must end now. If it began there, even that is too late.
            Condition.Atom touched =
                    new Condition.Atom(Name.of("on the boundary in " + action.name()), running.arguments());
            Condition.Atom inside =
                    new Condition.Atom(Name.of("off the boundary in " + action.name()), running.arguments());
            Condition settled = and(
                    running,
                    begun,
                    new Condition.Not(TemporalCompiler.BEGUN),
                    new Condition.Not(TemporalCompiler.ENDED),
                    new Condition.Not(touched),
                    new Condition.Not(invariant));
            Effect tooLate = new Effect.When(new Condition.Not(inside), assign(failed, new Expression.Constant(1)));
            add(
                    Operator.Kind.EVENT,
                    "reaching the boundary in ",
                    action,
                    settled,
                    all(new Effect.Literal(touched, true), tooLate));
            add(
                    Operator.Kind.EVENT,
                    "leaving the boundary in ",
                    action,
                    and(running, new Condition.Not(inside), invariant),
                    new Effect.Literal(inside, true));
            add(
                    Operator.Kind.EVENT,
                    "returning to the boundary in ",
                    action,
                    and(running, inside, new Condition.Not(begun), new Condition.Not(invariant)),
                    new Effect.Literal(inside, false));
            broken = new Condition.Or(List.of(broken, touched));
            atEnd = all(new Effect.Literal(touched, false), new Effect.Literal(inside, false));
        }
        add(
                Operator.Kind.PROCESS,
                "failure of ",
                action,
                and(running, broken),
                new Effect.Update(Assignment.INCREASE, failed, Expression.Time.STEP));
    }

    private void add(Operator.Kind kind, String role, DurativeAction action, Condition precondition, Effect effect) {
        operators.add(new Operator(kind, Name.of(role + action.name()), action.parameters(), precondition, effect));
    }

    List<Operator> operators() {
        return operators;
    }

    /** Rises above 0 when the invariant has been broken. */
    Expression.Fluent failed() {
        return failed;
    }

    /** What the action's end must do for the monitor. */
    Effect atEnd() {
        return atEnd;
    }
}
