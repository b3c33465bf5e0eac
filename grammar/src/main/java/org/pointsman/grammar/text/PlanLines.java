package org.pointsman.grammar.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;

/** Picks the lines of a plan out of a file, which may be a planner's whole log. */
final class PlanLines {
    /** A line without its comment; {@code number} counts from 1. */
    record Line(int number, String text) {}

    private static final Pattern STATISTIC = Pattern.compile("[A-Za-z|][^:0-9]*+:[^()]*+");
    private static final Pattern STEP_LIKE = Pattern.compile("[0-9.,]++\\s*+:.*|\\([^()]*+\\)(-++>waiting)?");
    private static final Pattern BROKEN_STEP = Pattern.compile("[-0-9][^(]*+\\(.*|\\([^()]*+(\\)\\s*+\\[.*)?");

    private PlanLines() {}

    /**
     * The lines that must be steps, waits or the end. Of a log with several plans, those of the last.
     *
     * @throws InputException if the file has text, but no plan
     */
    static List<Line> of(Source source) {
        List<Line> lines = new ArrayList<>();
        int lastHeading = -1;
        int number = 0;
        for (String whole : source.text().split("\n", -1)) {
            int comment = whole.indexOf(';');
            Line line = new Line(++number, comment < 0 ? whole : whole.substring(0, comment));
            if (!line.text().isBlank()) {
                lastHeading = isHeading(line) ? lines.size() : lastHeading;
                lines.add(line);
            }
        }
        if (lastHeading >= 0) {
            return ofLog(lines, lastHeading);
        }
        List<Line> plan = new ArrayList<>(lines);
        plan.removeIf(PlanLines::isStatistic);
        if (!lines.isEmpty() && plan.stream().noneMatch(line -> isStepLike(line) || isBrokenStep(line))) {
            throw new InputException(
                    source.name(),
                    "this file holds no plan",
                    "Give one step a line, as 5.0: (name args) or (name args).");
        }
        return plan;
    }

    /** The plan runs from its heading to the first statistic. Beyond that, only what looks like a step counts. */
    private static List<Line> ofLog(List<Line> lines, int heading) {
        List<Line> plan = new ArrayList<>();
        boolean inside = true;
        for (Line line : lines.subList(heading + 1, lines.size())) {
            inside &= !isStatistic(line);
            if (inside || isStepLike(line)) {
                plan.add(line);
            }
        }
        if (plan.isEmpty()) {
            // Some versions print the steps first.
            plan.addAll(lines.subList(0, heading));
            plan.removeIf(line -> !isStepLike(line));
        }
        return plan;
    }

    private static boolean isHeading(Line line) {
        String text = line.text().strip();
        return text.equalsIgnoreCase("Problem Solved") || text.equalsIgnoreCase("Found Plan:");
    }

    private static boolean isStatistic(Line line) {
        return STATISTIC.matcher(line.text().strip()).matches();
    }

    private static boolean isStepLike(Line line) {
        return STEP_LIKE.matcher(line.text().strip()).matches();
    }

    private static boolean isBrokenStep(Line line) {
        return BROKEN_STEP.matcher(line.text().strip()).matches();
    }
}
