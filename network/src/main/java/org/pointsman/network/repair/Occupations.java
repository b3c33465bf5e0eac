package org.pointsman.network.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pointsman.network.model.Event;
import org.pointsman.network.model.Use;

/** The old schedule's stays on each resource, in order, as far as they reach beyond the malfunction. */
final class Occupations {
    /**
     * A train's stay on a resource.
     *
     * @param position of the event that begins it, in the train's run
     * @param end when the resource is free for others again
     */
    record Stay(int train, int position, int resource, long start, long end) {
        /** The stays of one event of a run. */
        static List<Stay> of(Course course, List<Event> run, int position) {
            Event event = run.get(position);
            long left = position + 1 < run.size() ? run.get(position + 1).time() : Integer.MAX_VALUE;
            List<Stay> stays = new ArrayList<>(1);
            for (Use use : course.train().operation(event.operation()).uses()) {
                stays.add(new Stay(event.train(), position, use.resource(), event.time(), left + use.release()));
            }
            return stays;
        }
    }

    private final List<List<Stay>> byResource = new ArrayList<>();

    Occupations(Incident incident) {
        incident.problem().resources().forEach(name -> byResource.add(new ArrayList<>()));
        for (Course course : incident.courses()) {
            for (int position = 0; position < course.run().size(); position++) {
                for (Stay stay : Stay.of(course, course.run(), position)) {
                    if (stay.end() > incident.malfunction().time()) {
                        byResource.get(stay.resource()).add(stay);
                    }
                }
            }
        }
        Comparator<Stay> inTime = Comparator.comparingLong(Stay::start).thenComparingLong(Stay::end);
        byResource.forEach(stays -> stays.sort(inTime));
    }

    List<Stay> on(int resource) {
        return byResource.get(resource);
    }
}
