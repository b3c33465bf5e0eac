package org.pointsman.planner.driver;

import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.planner.search.SearchStatistics;
import org.pointsman.planner.task.GroundPlan;
import org.pointsman.planner.task.GroundTask;

/**
 * A search that uses knowledge of one domain. It may skip states, so it is tried first and proves nothing; only the
 * domain-independent search can show that a plan is optimal or that none exists.
 */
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
