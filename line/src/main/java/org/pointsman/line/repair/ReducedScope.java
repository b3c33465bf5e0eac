package org.pointsman.line.repair;

import java.util.BitSet;
import java.util.List;
import org.pointsman.line.model.Event;

/**
 * The routes and times that a {@link Scope} leaves open in one incident.
 *
 * @param free the trains that have all their routes and times
 * @param runs for each other train, the one run whose operations it may use besides those of its old run
 * @param timed whether those trains keep the times on which their two runs agree
 * @param window as in {@link RepairWeights}
 */
record ReducedScope(BitSet free, List<List<Event>> runs, boolean timed, int window) {
    static ReducedScope full(LineIncident incident, int window) {
        return rerouting(incident, incident.allTrains(), window);
    }

    /** The other trains keep their routes, but not their times. */
    static ReducedScope rerouting(LineIncident incident, BitSet free, int window) {
        return new ReducedScope(
                free, incident.originals().stream().map(OriginalRun::run).toList(), false, window);
    }

    boolean freesAll(LineIncident incident) {
        for (int train = 0; train < runs.size(); train++) {
            OriginalRun original = incident.originals().get(train);
            boolean noLoss = original.hasEnded() || (!timed && original.train().hasOneRoute());
            if (!free.get(train) && !noLoss) {
                return false;
            }
        }
        return true;
    }

    RepairWindows windows(LineIncident incident, int train) {
        RepairWindows windows = new RepairWindows(incident.originals().get(train), incident.malfunction());
        windows.truncate(window);
        if (!free.get(train)) {
            windows.confine(runs.get(train), timed);
        }
        return windows;
    }
}
