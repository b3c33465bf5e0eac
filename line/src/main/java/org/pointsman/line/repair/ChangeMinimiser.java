package org.pointsman.line.repair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.pointsman.line.model.Event;
import org.pointsman.line.model.OperationConnection;
import org.pointsman.line.model.Schedule;
import org.pointsman.line.repair.ResourceOccupations.Stay;
import org.pointsman.line.search.EventSequencer;

/**
 * Undoes the changes that a repair does not need. A solver is free to move trains where that costs nothing, but every
 * change has to be passed on to a driver.
 */
final class ChangeMinimiser {
    private final LineIncident incident;
    private final ResourceOccupations old;

    ChangeMinimiser(LineIncident incident) {
        this.incident = incident;
        old = new ResourceOccupations(incident);
    }

    /**
     * Gives every train whose change is not needed its old run back. The cost cannot rise. Events of one instant may
     * be left without a valid order, so the result has to be checked.
     */
    Schedule apply(Schedule repaired) {
        List<List<Event>> runs =
                new ArrayList<>(repaired.byTrain(incident.originals().size()));
        BitSet needed = needed(runs);
        boolean restored = false;
        for (int train = needed.nextClearBit(0); train < runs.size(); train = needed.nextClearBit(train + 1)) {
            OriginalRun original = incident.originals().get(train);
            restored |= original.isChangedBy(runs.set(train, original.run()));
        }
        return restored ? EventSequencer.order(incident.problem(), runs) : repaired;
    }

    /** The broken train, and each train whose old run is in the way of the new run of a needed one. */
    BitSet needed(List<List<Event>> runs) {
        BitSet needed = new BitSet();
        BitSet open = new BitSet();
        open.set(incident.malfunction().train());
        while (!open.isEmpty()) {
            int train = open.nextSetBit(0);
            needed.set(train);
            open.or(obstacles(train, runs.get(train)));
            open.andNot(needed);
        }
        return needed;
    }

    /** The trains whose old runs may conflict with this run. */
    BitSet obstacles(int train, List<Event> run) {
        OriginalRun original = incident.originals().get(train);
        BitSet obstacles = new BitSet();
        if (!original.isChangedBy(run)) {
            return obstacles;
        }
        for (int position = Math.max(0, original.shared(run) - 1); position < run.size(); position++) {
            for (Stay stay : Stay.of(original, run, position)) {
                for (Stay other : old.on(stay.resource())) {
                    if (other.start() < stay.end() && stay.start() < other.end()) {
                        obstacles.set(other.train());
                    }
                }
            }
        }
        for (OperationConnection connection : incident.problem().connections()) {
            if (connection.fromTrain() == train || connection.toTrain() == train) {
                obstacles.set(connection.fromTrain());
                obstacles.set(connection.toTrain());
            }
        }
        return obstacles;
    }
}
