package org.pointsman.app.pddl;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pointsman.grammar.text.PddlPrinter;

/** The comment by which a plan tells {@code validate} the integration step that the planner has chosen for it. */
final class StepComment {
    private static final String START = "; integration step ";
    private static final Pattern LINE =
            Pattern.compile("^" + START + "(\\d{1,9}(?:\\.\\d{1,20})?)$", Pattern.MULTILINE);

    private StepComment() {}

    static String line(double step) {
        return START + PddlPrinter.number(step) + "\n";
    }

    /** Null if the plan has no such comment with a positive number. */
    static @Nullable Double read(String plan) {
        Matcher matcher = LINE.matcher(plan);
        double step = matcher.find() ? Double.parseDouble(matcher.group(1)) : 0;
        return step > 0 ? step : null;
    }
}
