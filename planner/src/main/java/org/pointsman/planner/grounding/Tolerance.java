package org.pointsman.planner.grounding;

import org.pointsman.grammar.tree.DurativeAction;
import org.pointsman.grammar.tree.Expression;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.Operator;
import org.pointsman.grammar.tree.TreeVisitor;
import org.pointsman.planner.task.Comparison;

/** Chooses how close two numbers of a task must be to count as equal. */
final class Tolerance implements TreeVisitor {
    /** The tolerance stays this many times below the smallest number in the task, so that no number is lost in it. */
    private static final double MARGIN = 100;

    private double smallest = Double.POSITIVE_INFINITY;

    private Tolerance() {}

    static double of(LiftedTask task) {
        Double given = task.tolerance();
        if (given != null) {
            return given;
        }
        Tolerance scan = new Tolerance();
        for (Operator operator : task.domain().operators()) {
            scan.walk(operator.precondition());
            scan.walk(operator.effect());
        }
        for (DurativeAction action : task.domain().durativeActions()) {
            scan.walk(action.duration());
            scan.walk(action.condition());
            scan.walk(action.effect());
        }
        task.domain().constraints().forEach(constraint -> scan.walk(constraint.condition()));
        task.problem().constraints().forEach(constraint -> scan.walk(constraint.condition()));
        task.problem().values().forEach(value -> scan.note(value.value()));
        scan.walk(task.problem().goal());
        return Math.min(Comparison.TOLERANCE, scan.smallest / MARGIN);
    }

    private void note(double number) {
        smallest = number == 0 ? smallest : Math.min(smallest, Math.abs(number));
    }

    @Override
    public void expression(Expression expression) {
        if (expression instanceof Expression.Constant constant) {
            note(constant.value());
        }
    }
}
