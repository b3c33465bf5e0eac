package org.pointsman.app.pddl;

import org.pointsman.common.input.InputException;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.Operator;

/** The step at which actions are taken, and the step of integration. */
public final class TimeSteps {
    private static final double ROUNDING = 1e-9;

    private TimeSteps() {}

    /** Whether time passes in this task. */
    public static boolean applyTo(LiftedTask task) {
        for (Operator operator : task.domain().operators()) {
            if (operator.kind() == Operator.Kind.PROCESS) {
                return true;
            }
        }
        return !task.domain().durativeActions().isEmpty()
                || !task.problem().timedEffects().isEmpty();
    }

    public static boolean divides(double finer, double step) {
        double parts = step / finer;
        return parts < Integer.MAX_VALUE && Math.abs(parts - Math.rint(parts)) < ROUNDING * parts;
    }

    /** Throws an {@link InputException} that names both options, unless the finer step divides the other. */
    public static void check(double step, String stepOption, double finer, String finerOption) {
        if (!divides(finer, step)) {
            throw new InputException(
                    "",
                    finerOption + " " + PddlPrinter.number(finer) + " does not divide " + stepOption + " "
                            + PddlPrinter.number(step),
                    "Choose a whole fraction of it, such as " + PddlPrinter.number(step / 10) + ".");
        }
    }
}
