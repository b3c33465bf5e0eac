package org.pointsman.line.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.Operation;
import org.pointsman.line.model.OperationConnection;
import org.pointsman.line.model.ResourceUse;
import org.pointsman.line.model.Schedule;

/**
 * The repair that needs no search: every route and every order stays, and each event waits as long as it must. It can
 * break a greatest duration or a connection, so it has to be checked.
 */
final class RightShiftRepair {
    private final LineIncident incident;
    private final int[][] times;
    private final long[] freeAt;
    private final int[] leftBy;
    private final List<List<OperationConnection>> feeders = new ArrayList<>();

    private RightShiftRepair(LineIncident incident) {
        this.incident = incident;
        times = new int[incident.originals().size()][];
        for (int train = 0; train < times.length; train++) {
            times[train] = new int[incident.problem().train(train).exit() + 1];
            Arrays.fill(times[train], -Operation.NEVER);
            feeders.add(new ArrayList<>());
        }
        incident.problem().connections().forEach(link -> feeders.get(link.toTrain())
                .add(link));
        freeAt = new long[incident.problem().resources().size()];
        leftBy = new int[freeAt.length];
        Arrays.fill(freeAt, Long.MIN_VALUE);
    }

    static Schedule of(LineIncident incident) {
        return new RightShiftRepair(incident).schedule();
    }

    private Schedule schedule() {
        int[] positions = new int[times.length];
        for (Event event : incident.old().events()) {
            place(event, positions[event.train()]++);
        }
        incident.originals().forEach(this::delayEntryMarkers);
        List<Event> events = new ArrayList<>();
        for (Event old : incident.old().events()) {
            events.add(new Event(time(old), old.train(), old.operation()));
        }
        // The sort is stable, so events that fall on one time keep their order.
        events.sort(Comparator.comparingInt(Event::time));
        return new Schedule(events);
    }

    private void place(Event event, int position) {
        OriginalRun original = incident.originals().get(event.train());
        long time = position < original.settled() ? event.time() : Math.max(event.time(), original.resumes());
        for (ResourceUse use : original.operation(position).uses()) {
            time = leftBy[use.resource()] == event.train() ? time : Math.max(time, freeAt[use.resource()]);
        }
        for (OperationConnection link : feeders.get(event.train())) {
            int fed = times[link.fromTrain()][link.fromOperation()];
            if (link.toOperation() == event.operation() && fed > -Operation.NEVER) {
                time = Math.max(time, (long) fed + link.gap());
            }
        }
        if (position > 0) {
            Operation ended = original.operation(position - 1);
            time = Math.max(time, (long) time(original.run().get(position - 1)) + ended.leastDuration());
            for (ResourceUse use : ended.uses()) {
                freeAt[use.resource()] = Math.max(freeAt[use.resource()], time + use.release());
                leftBy[use.resource()] = event.train();
            }
        }
        times[event.train()][event.operation()] = (int) time;
    }

    /** A train that may not linger at its start enters later instead. */
    private void delayEntryMarkers(OriginalRun original) {
        for (int position = original.settled() - 1; position >= original.past(); position--) {
            Event marker = original.run().get(position);
            int next = time(original.run().get(position + 1));
            times[marker.train()][marker.operation()] =
                    Math.max(time(marker), next - original.operation(position).greatestDuration());
        }
    }

    private int time(Event event) {
        return times[event.train()][event.operation()];
    }
}
