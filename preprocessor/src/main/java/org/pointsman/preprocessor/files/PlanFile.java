package org.pointsman.preprocessor.files;

import org.jspecify.annotations.Nullable;
import org.pointsman.preprocessor.model.Plan;

/**
 * A plan as read, not yet checked against the rules.
 *
 * @param claimedCost the cost that the file states, if it does
 */
public record PlanFile(Plan plan, @Nullable Long claimedCost) {}
