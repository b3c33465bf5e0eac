package org.pointsman.app.enhsp;

import java.time.Duration;
import org.pointsman.app.pddl.TimeSteps;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.grammar.tree.LiftedTask;
import org.pointsman.grammar.tree.Name;
import org.pointsman.grammar.tree.PddlPlan;
import org.pointsman.planner.driver.TaskPlanner;
import org.pointsman.planner.search.SearchStatistics;

/** A result in the words and the layout that scripts for ENHSP read. */
final class ResultLines {
    private final boolean timed;

    ResultLines(LiftedTask task) {
        this.timed = TimeSteps.applyTo(task);
    }

    /** Without time, the steps are numbered instead. */
    String solved(TaskPlanner.Result result) {
        PddlPlan plan = result.plan();
        StringBuilder text = new StringBuilder("Problem Solved\n\nFound Plan:\n");
        double now = 0;
        int index = 0;
        for (PddlPlan.Step action : plan.steps()) {
            text.append(waiting(now, action.time()))
                    .append(timed ? time(action.time()) : decimal(index++))
                    .append(": ")
                    .append(line(action));
            now = action.time();
        }
        long length = plan.steps().size() + Math.round(plan.end() / result.step());
        Double metric = result.replay().metric();
        return text.append(waiting(now, plan.end()))
                .append("\nPlan-Length:" + length + "\n")
                .append(timed ? "Elapsed Time: " + decimal(plan.end()) + "\n" : "")
                .append("Metric (Search):" + decimal(metric == null ? (double) length : metric) + "\n")
                .toString();
    }

    static String work(SearchStatistics statistics, Duration time) {
        return "Planning Time (msec): " + time.toMillis() + "\nExpanded Nodes:" + statistics.expanded()
                + "\nStates Evaluated:" + statistics.evaluated() + "\n";
    }

    String planFile(PddlPlan plan, boolean withEnd) {
        StringBuilder text = new StringBuilder();
        for (PddlPlan.Step action : plan.steps()) {
            text.append(timed ? time(action.time()) + ": " : "").append(line(action));
        }
        return text.append(timed && withEnd ? time(plan.end()) + ": @PlanEND\n" : "")
                .toString();
    }

    private static String waiting(double from, double until) {
        return until > from ? time(from) + ": -----waiting---- [" + time(until) + "]\n" : "";
    }

    private static String line(PddlPlan.Step action) {
        StringBuilder text = new StringBuilder("(").append(action.operator().text());
        for (Name argument : action.arguments()) {
            text.append(' ').append(argument.text());
        }
        return text.append(action.durative() ? ") [" + decimal(action.duration()) + "]\n" : ")\n")
                .toString();
    }

    private static String time(double time) {
        return time == 0 ? "0" : decimal(time);
    }

    private static String decimal(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        String number = PddlPrinter.number(value);
        return number.contains(".") ? number : number + ".0";
    }
}
