package org.pointsman.planner.search;

import java.util.Map;
import java.util.Set;

/**
 * How a search lets time pass.
 *
 * @param step the grid of times at which anything can happen
 * @param integrationStep of the Euler steps, which divides the former
 * @param deltaQueue jump over the steps in which no condition changes, instead of making a node of each
 * @param eager take an action only when it has just become applicable or just after another action. That loses nothing
 *     in a domain in which putting an action off gains nothing in itself.
 * @param appointments by action: a time at which an eager search considers it once more
 * @param standby actions that an eager search considers whenever anything changes
 */
public record TimeDiscretisation(
        double step,
        double integrationStep,
        boolean deltaQueue,
        boolean eager,
        Map<Integer, Double> appointments,
        Set<Integer> standby) {
    /** Loses no plan on the grid. */
    public static TimeDiscretisation complete(double step, boolean deltaQueue) {
        return new TimeDiscretisation(step, step, deltaQueue, false, Map.of(), Set.of());
    }

    public TimeDiscretisation integratingBy(double finer) {
        return new TimeDiscretisation(step, finer, deltaQueue, eager, appointments, standby);
    }
}
