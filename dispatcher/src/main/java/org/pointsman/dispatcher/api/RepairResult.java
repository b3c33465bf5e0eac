package org.pointsman.dispatcher.api;

import java.util.List;
import org.pointsman.dispatcher.repair.TrainChange;
import org.pointsman.station.model.Solution;

/** A repaired plan, and how it differs from the old one. */
public record RepairResult(Solution solution, List<TrainChange> changes) {
    /** The plan distance of the thesis's Definition 6.1.1. */
    public int distance() {
        return changes.stream().mapToInt(TrainChange::distance).sum();
    }
}
