package org.pointsman.line.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.ResourceUse;

/** The old schedule's stays on each resource, in order, as far as they reach beyond the malfunction. */
final class ResourceOccupations {
    /**
     * A train's stay on a resource.
     *
     * @param position of the event that begins it, in the train's run
     * @param end when the resource is free for others again
     */
    record Stay(int train, int position, int resource, long start, long end) {
        /** The stays of one event of a run. */
        static List<Stay> of(OriginalRun original, List<Event> run, int position) {
            Event event = run.get(position);
            long left = position + 1 < run.size() ? run.get(position + 1).time() : Integer.MAX_VALUE;
            List<Stay> stays = new ArrayList<>(1);
            for (ResourceUse use : original.train().operation(event.operation()).uses()) {
                stays.add(new Stay(event.train(), position, use.resource(), event.time(), left + use.release()));
            }
            return stays;
        }
    }

    private final List<List<Stay>> byResource = new ArrayList<>();

    ResourceOccupations(LineIncident incident) {
        incident.problem().resources().forEach(name -> byResource.add(new ArrayList<>()));
        int[] positions = new int[incident.originals().size()];
        for (Event event : incident.old().events()) {
            OriginalRun original = incident.originals().get(event.train());
            for (Stay stay : Stay.of(original, original.run(), positions[event.train()]++)) {
                if (stay.end() > incident.malfunction().time()) {
                    byResource.get(stay.resource()).add(stay);
                }
            }
        }
    }

    /** The stay that follows one of the old schedule on its resource. */
    Optional<Stay> after(Stay stay) {
        List<Stay> stays = on(stay.resource());
        for (int place = 1; place < stays.size(); place++) {
            Stay before = stays.get(place - 1);
            if (before.train() == stay.train() && before.position() == stay.position()) {
                return Optional.of(stays.get(place));
            }
        }
        return Optional.empty();
    }

    List<Stay> on(int resource) {
        return byResource.get(resource);
    }
}
