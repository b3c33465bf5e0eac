package org.pointsman.app.pddl;

import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.web.view.View;

/** A result whose PDDL+ plan is written for VAL, which refuses a line for the plan's end. */
record SeparatedView(View result, PddlPlan plan) implements View {
    @Override
    public String readable() {
        return withoutEnd(result.readable());
    }

    @Override
    public String json() {
        return result.json();
    }

    @Override
    public String csv() {
        return result.csv();
    }

    @Override
    public String txt() {
        return withoutEnd(PddlPrinter.print(plan));
    }

    private static String withoutEnd(String text) {
        return text.replaceFirst("(?m)^[0-9.]+: @PlanEND\n", "");
    }
}
