package org.pointsman.benchmarks.pddl;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pointsman.benchmarks.harness.Execution;

/**
 * One planner on one problem.
 *
 * @param metric null if the problem has none, or the planner printed none
 * @param failure null if it is solved
 */
record Attempt(double seconds, long actions, double makespan, @Nullable Double metric, @Nullable String failure) {
    static final String INVALID = "INVALID";
    static final String NOT_READ = "not read";

    private static final Pattern ACTION = Pattern.compile("(?m)^([\\d.]+: )?\\(");

    static Attempt failed(double seconds, String failure) {
        return new Attempt(seconds, 0, 0, null, failure);
    }

    /** From the output of a run that has a plan, in which the given words come before the makespan and the metric. */
    static Attempt solved(Execution run, String makespanLabel, String metricLabel) {
        // ENHSP's own Plan-Length counts steps of time too.
        String plan = run.out().substring(Math.max(0, run.out().indexOf("Found Plan:")));
        Double makespan = number(plan, makespanLabel);
        return new Attempt(
                run.seconds(),
                ACTION.matcher(plan).results().count(),
                makespan == null ? 0 : makespan,
                number(plan, metricLabel),
                null);
    }

    private static @Nullable Double number(String text, String label) {
        Matcher number = Pattern.compile(Pattern.quote(label) + "(-?\\d+(\\.\\d+)?(E[-+]?\\d+)?)")
                .matcher(text);
        return number.find() ? Double.valueOf(number.group(1)) : null;
    }

    boolean solved() {
        return failure == null;
    }

    /** The number of actions, or why there is no plan. */
    Object length() {
        return failure == null ? actions : failure;
    }

    @Nullable
    Double shownMakespan() {
        return makespan > 0 ? makespan : null;
    }
}
