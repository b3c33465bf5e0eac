package org.pointsman.planner.search;

import org.jspecify.annotations.Nullable;
import org.pointsman.planner.task.GroundPlan;

/**
 * How a search ended.
 *
 * @param plan null if it found none
 * @param cost the plan's
 * @param lowestCut the least estimate among the nodes that the width or a constraint cut; infinite if none was cut
 */
public record SearchResult(@Nullable GroundPlan plan, double cost, double lowestCut) {
    public boolean anyCut() {
        return lowestCut < Double.POSITIVE_INFINITY;
    }
}
