package org.pointsman.station.files;

import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Warnings;
import org.pointsman.station.model.Plan;

/**
 * A plan as read, not yet checked against the rules.
 *
 * @param situation what it was made for: with the disruption that it carries and the buffer that it states
 * @param claimedCost the cost that the file states, if it does
 */
public record PlanFile(DisruptedScenario situation, Plan plan, @Nullable Long claimedCost) {
    /** The same moves after a further disruption. What the plan cost before is no claim about that. */
    public PlanFile under(DisruptedScenario later) {
        return later.equals(situation)
                ? this
                : new PlanFile(later, plan.under(later.scenario().timetable()), null);
    }

    /** The situation that a repair of this plan faces after a further disruption. */
    public DisruptedScenario after(Disruption later, Warnings warnings) {
        return situation.then(later, warnings).reconciled(situation.scenario(), plan, warnings);
    }
}
