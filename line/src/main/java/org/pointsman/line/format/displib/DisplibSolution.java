package org.pointsman.line.format.displib;

import java.util.ArrayList;
import java.util.List;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.json.JsonValue;
import org.pointsman.line.check.ScheduleChecker;
import org.pointsman.line.format.base.Magnitudes;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.LineProblem;
import org.pointsman.line.model.Schedule;

/** DISPLIB's form of a solution: a schedule's events as they are, and its cost. */
public final class DisplibSolution {
    private static final List<String> FIELDS = List.of("objective_value", "events");
    private static final List<String> EVENT_FIELDS = List.of("time", "train", "operation");

    private DisplibSolution() {}

    public static String write(LineProblem problem, Schedule schedule) {
        return JsonText.write(json -> {
            json.writeStartObject();
            json.writeNumberField("objective_value", problem.cost(schedule));
            json.writeArrayFieldStart("events");
            for (Event event : schedule.events()) {
                json.writeStartObject();
                json.writeNumberField("time", event.time());
                json.writeNumberField("train", event.train());
                json.writeNumberField("operation", event.operation());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    /** A wrong or missing {@code objective_value} is only a warning, as it is to the library's verifier. */
    public static Schedule read(LineProblem problem, Source source, Warnings warnings) {
        JsonValue root = JsonValue.parse(source);
        if (root.find("events") == null) {
            throw root.error(
                    "this is no DISPLIB solution: \"events\" is missing", "Name the problem first, then its solution.");
        }
        DisplibFields.only(root, FIELDS);
        List<Event> events = new ArrayList<>();
        for (JsonValue event : root.get("events").items()) {
            DisplibFields.only(event, EVENT_FIELDS);
            events.add(new Event(
                    event.get("time").integer(-Magnitudes.MOST_TIME, Magnitudes.MOST_TIME),
                    event.get("train").integer(0, Integer.MAX_VALUE),
                    event.get("operation").integer(0, Integer.MAX_VALUE)));
        }
        Schedule schedule = new Schedule(events);
        if (ScheduleChecker.check(problem, schedule).isEmpty()) {
            compareCost(root, ScheduleChecker.cost(problem, schedule), warnings);
        }
        return schedule;
    }

    private static void compareCost(JsonValue root, long cost, Warnings warnings) {
        JsonValue stated = root.find("objective_value");
        String remedy = "The events cost " + cost + ".";
        if (stated == null) {
            warnings.warn(root.diagnostic("\"objective_value\" is missing", remedy));
        } else if (!stated.holdsNumber() || Double.compare(stated.number(), (double) cost) != 0) {
            warnings.warn(stated.diagnostic(stated.describe() + " is not the solution's cost", remedy));
        }
    }
}
