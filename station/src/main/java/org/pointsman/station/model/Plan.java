package org.pointsman.station.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A run for each train that is served. Nothing here says that it keeps the rules.
 *
 * @param cancelled the trains that the planner has chosen to cancel
 */
public record Plan(List<Run> runs, List<Unserved> unserved, List<Train> cancelled) {
    public Plan {
        runs = List.copyOf(runs);
        unserved = List.copyOf(unserved);
        cancelled = List.copyOf(cancelled);
    }

    public Plan(List<Run> runs, List<Unserved> unserved) {
        this(runs, unserved, List.of());
    }

    /** A train that has no route. */
    public record Unserved(Train train, String reason) {}

    /** The same moves for the trains of a changed timetable, without those that it no longer has. */
    public Plan under(Timetable timetable) {
        Map<String, Train> trains = new HashMap<>();
        timetable.trains().forEach(train -> trains.put(train.id(), train));
        List<Run> kept = new ArrayList<>();
        for (Run run : runs) {
            Train train = trains.get(run.train().id());
            if (train != null) {
                kept.add(new Run(train, run.platform(), run.moves(), run.stranded()));
            }
        }
        List<Unserved> left = new ArrayList<>();
        for (Unserved entry : unserved) {
            Train train = trains.get(entry.train().id());
            if (train != null) {
                left.add(new Unserved(train, entry.reason()));
            }
        }
        return new Plan(
                kept,
                left,
                cancelled.stream()
                        .map(train -> trains.get(train.id()))
                        .filter(Objects::nonNull)
                        .toList());
    }
}
