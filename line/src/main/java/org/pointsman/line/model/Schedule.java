package org.pointsman.line.model;

import java.util.ArrayList;
import java.util.List;

/**
 * Events in the order in which they happen. The order counts at equal times too: a resource is taken only after the
 * event that leaves it, so that two trains cannot swap places.
 */
public record Schedule(List<Event> events) {
    public Schedule {
        events = List.copyOf(events);
    }

    /** Each train's events, in order. */
    public List<List<Event>> byTrain(int trains) {
        List<List<Event>> runs = new ArrayList<>();
        for (int train = 0; train < trains; train++) {
            runs.add(new ArrayList<>());
        }
        events.forEach(event -> runs.get(event.train()).add(event));
        return runs;
    }
}
