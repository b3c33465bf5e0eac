package org.pointsman.dispatcher.api;

import java.util.List;
import org.pointsman.dispatcher.repair.Change;
import org.pointsman.preprocessor.model.Solution;

/** A repaired plan, and how it differs from the old one. */
public record Repair(Solution solution, List<Change> changes) {
    /** The plan distance of the thesis's Definition 6.1.1. */
    public int distance() {
        return changes.stream().mapToInt(Change::distance).sum();
    }
}
