package org.pointsman.planner.validation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashSet;
import java.util.Set;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.grammar.tree.Relation;
import org.pointsman.planner.task.Formula;
import org.pointsman.planner.task.State;
import org.pointsman.planner.task.TaskExport;
import org.pointsman.planner.task.Variables;

/** Words the faults of a replay, in the terms of the user's own files. */
final class FaultText {
    private final Variables variables;
    private final State state;

    FaultText(Variables variables, State state) {
        this.variables = variables;
        this.state = state;
    }

    static Verdict invalid(PlanTimeline.Entry entry, double time, String cause) {
        PddlPlan.Step step = entry.step();
        return new Verdict.Invalid(
                entry.number(),
                step.operator().line(),
                time,
                "step " + entry.number() + ", " + entry.symbol() + " at time " + PddlPrinter.number(step.time()) + ": "
                        + cause);
    }

    static String wrongDuration(Relation relation, double limit, double given) {
        if (!Double.isFinite(limit)) {
            return "its duration is undefined";
        }
        String words =
                switch (relation) {
                    case EQUAL -> "";
                    case AT_LEAST -> "at least ";
                    case AT_MOST -> "at most ";
                    case GREATER -> "more than ";
                    case LESS -> "less than ";
                };
        return "the duration must be " + words + shown(limit) + ", not " + shown(given);
    }

    String now() {
        return shown(state.time());
    }

    /** Without the digits that only rounding has made. */
    static String shown(double value) {
        return PddlPrinter.number(new BigDecimal(value, new MathContext(10)).doubleValue());
    }

    /** The first part of a formula that does not hold, with the values that it reads. */
    String failure(Formula formula) {
        Formula part = formula.parts().stream()
                .filter(candidate -> !candidate.holds(state))
                .findFirst()
                .orElseThrow();
        Set<String> values = new LinkedHashSet<>();
        part.reads(fact -> {}, fluent -> {
            double value = state.value(fluent);
            values.add(
                    variables.fluents().get(fluent) + " is " + (Double.isFinite(value) ? shown(value) : "undefined"));
        });
        return PddlPrinter.print(new TaskExport(variables).condition(part)) + " does not hold"
                + (values.isEmpty() ? "" : ": " + String.join(", ", values));
    }
}
