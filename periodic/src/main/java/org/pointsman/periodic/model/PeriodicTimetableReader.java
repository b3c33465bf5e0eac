package org.pointsman.periodic.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.json.InputErrors;
import org.pointsman.common.json.JsonValue;

/** Reads a list of arrival minutes for each line: bare, or under {@code timetable} in an object with any other fields. */
public final class PeriodicTimetableReader {
    public static final String FORMAT = "pointsman-periodic-timetable/1";

    private PeriodicTimetableReader() {}

    public static PeriodicTimetable read(Source source, Network network, Warnings warnings) {
        JsonValue lists = JsonValue.parse(source);
        if (lists.isObject()) {
            NetworkFields.checkFormat(lists, FORMAT);
            lists = lists.get("timetable");
        }
        List<JsonValue> items = lists.items();
        if (!items.isEmpty() && items.get(0).isObject()) {
            throw items.get(0)
                    .error(
                            "expected a line's arrival minutes, found an object",
                            "If the file holds several timetables, save one of them alone.");
        }
        if (items.size() != network.lines().size()) {
            throw lists.error(
                    "the timetable has " + items.size() + " lists, and the network has "
                            + network.lines().size() + " lines",
                    "Give a list of arrival minutes for each line, in the network's order.");
        }
        InputErrors problems = new InputErrors(source, warnings);
        List<List<Integer>> arrivals = new ArrayList<>();
        problems.each(
                IntStream.range(0, items.size()).boxed().toList(),
                line -> arrivals.add(times(items.get(line), network.lines().get(line), network.rules(), problems)));
        problems.throwIfAny();
        return new PeriodicTimetable(arrivals);
    }

    private static List<Integer> times(
            JsonValue list, Network.Line line, NetworkParameters rules, InputErrors problems) {
        List<Integer> times = new ArrayList<>();
        problems.each(list.items(), json -> {
            int before = times.isEmpty() ? 0 : times.get(times.size() - 1);
            int time = json.integer(0, rules.latestArrival());
            times.add(time);
            if (time < before) {
                throw json.error(
                        "minute " + time + " follows minute " + before,
                        "List the arrivals in ascending order, counting on past 60.");
            }
        });
        if (list.items().size() != line.stops()) {
            throw list.error(
                    "line \"" + line.id() + "\" needs " + line.stops() + " times, not "
                            + list.items().size(),
                    "Give each station's arrival on the way out and on the way back; the far terminus has two.");
        }
        return times;
    }
}
