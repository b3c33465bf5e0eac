package org.pointsman.dispatcher.api;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pointsman.dispatcher.repair.TrainChange;
import org.pointsman.station.model.Solution;

/** A repaired plan, and how it differs from the old one. */
public final class RepairResult {
    private final Solution solution;
    private final Supplier<List<TrainChange>> analysis;
    private @Nullable List<TrainChange> changes;

    RepairResult(Solution solution, Supplier<List<TrainChange>> analysis) {
        this.solution = solution;
        this.analysis = analysis;
    }

    public Solution solution() {
        return solution;
    }

    /** Worked out at first need, because most plans of a search are soon replaced. */
    public synchronized List<TrainChange> changes() {
        if (changes == null) {
            changes = analysis.get();
        }
        return changes;
    }

    /** The plan distance of Formica (2022), Definition 6.1.1. */
    public int distance() {
        return changes().stream().mapToInt(TrainChange::distance).sum();
    }
}
