package org.pointsman.line.check;

import org.pointsman.line.format.base.LineFile;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.LineProblem;

/**
 * A broken rule.
 *
 * @param event where it shows; for a train without events, its entry at time 0
 * @param other the earlier event, or the other train's, that the rule sets it against; else the event itself
 * @param resource the one in dispute, or -1
 * @param limit the time or duration that the rule allows, or 0
 */
public record ScheduleViolation(Rule rule, Event event, Event other, int resource, long limit) {
    /** What a schedule can get wrong. */
    public enum Rule {
        UNKNOWN_OPERATION,
        TIME_ORDER,
        MISSING_TRAIN,
        ENTRY,
        ROUTE,
        EXIT,
        EARLIEST,
        LATEST,
        LEAST_DURATION,
        GREATEST_DURATION,
        OCCUPIED,
        RELEASE,
        CONNECTION
    }

    /** A sentence, without its full stop, in the words of the file's format. */
    public String describe(LineFile file) {
        if (rule == Rule.UNKNOWN_OPERATION) {
            return "the problem has no operation " + event.operation() + " of train " + event.train();
        }
        LineProblem problem = file.problem();
        String train = "train " + problem.train(event.train()).name();
        String rival = "train " + problem.train(other.train()).name();
        String operation = file.describe(event.train(), event.operation());
        String before = file.describe(other.train(), other.operation());
        String starts = train + " starts " + operation + " at " + event.time();
        String spends = train + " spends " + ((long) event.time() - other.time()) + " on " + before + ", from "
                + other.time() + " to " + event.time();
        String takes = resource < 0
                ? ""
                : train + " takes " + problem.resources().get(resource) + " at " + event.time()
                        + (operation.contains(problem.resources().get(resource)) ? "" : " (" + operation + ")");
        return switch (rule) {
            case UNKNOWN_OPERATION, MISSING_TRAIN -> train + " is left out";
            case TIME_ORDER -> starts + ", after an event at the later time " + other.time();
            case ENTRY -> train + " begins with " + operation + ", not with " + file.describe(event.train(), 0);
            case ROUTE -> starts + ", which does not follow " + before;
            case EXIT -> train + " stops at " + operation + ", short of its exit";
            case EARLIEST -> starts + ", before the earliest time " + limit;
            case LATEST -> starts + ", after the latest time " + limit;
            case LEAST_DURATION -> spends + ", but needs at least " + limit;
            case GREATEST_DURATION -> spends + ", but may take at most " + limit;
            case OCCUPIED -> takes + ", while " + rival + " has held it since " + other.time();
            case RELEASE -> takes + ", but " + rival + " releases it only at " + limit;
            case CONNECTION ->
                starts + ", but its connection with " + rival + " (" + before + " at " + other.time()
                        + ") allows that only from " + limit;
        };
    }
}
