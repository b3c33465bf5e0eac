package org.pointsman.station.files;

import org.jspecify.annotations.Nullable;
import org.pointsman.station.model.Plan;

/**
 * A plan as read, not yet checked against the rules.
 *
 * @param situation what it was made for: with the disruption that it carries
 * @param claimedCost the cost that the file states, if it does
 * @param claimedBuffer the buffer that the file states, or 0
 */
public record PlanFile(DisruptedScenario situation, Plan plan, @Nullable Long claimedCost, int claimedBuffer) {
    public PlanFile(DisruptedScenario situation, Plan plan, @Nullable Long claimedCost) {
        this(situation, plan, claimedCost, 0);
    }

    /** The same moves after a further disruption. What the plan cost before is no claim about that. */
    public PlanFile under(DisruptedScenario later) {
        return later.equals(situation)
                ? this
                : new PlanFile(later, plan.under(later.scenario().timetable()), null, claimedBuffer);
    }
}
