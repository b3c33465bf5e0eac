package org.pointsman.station.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A run for each train that is served. Nothing here says that it keeps the rules. */
public record Plan(List<Run> runs, List<Unserved> unserved) {
    public Plan {
        runs = List.copyOf(runs);
        unserved = List.copyOf(unserved);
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
        return new Plan(kept, left);
    }
}
