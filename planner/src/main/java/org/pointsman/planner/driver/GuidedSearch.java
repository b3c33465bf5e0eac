package org.pointsman.planner.driver;

import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.planner.task.GroundPlan;
import org.pointsman.planner.task.GroundTask;

/** A search that knows the task's domain. It is tried before the general search, which alone gives proofs. */
public interface GuidedSearch {
    /** Returns a plan whose actions lie on the grid of the step, or null if this search finds none. */
    @Nullable
    GroundPlan search(GroundTask task, double step, Limits limits, SearchStatistics statistics, Warnings warnings);

    /**
     * Checks that the search still works once some actions have been turned into events.
     *
     * @throws InputException if it does not
     */
    void checkAnchoringAllowed();
}
