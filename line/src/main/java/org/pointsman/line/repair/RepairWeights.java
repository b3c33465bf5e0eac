package org.pointsman.line.repair;

import org.pointsman.line.model.Operation;

/**
 * What a repair pays, and how far it may stray.
 *
 * @param lateness the cost of each step by which a train ends later than in the old schedule
 * @param routeChange the cost of each turn off the old route
 * @param window how long after its earliest time a train may start an operation, on top of the waiting that the old
 *     schedule has for it; {@link Operation#NEVER} for no limit
 */
public record RepairWeights(int lateness, int routeChange, int window) {
    public static final RepairWeights USUAL = new RepairWeights(1, 30, 60);
}
