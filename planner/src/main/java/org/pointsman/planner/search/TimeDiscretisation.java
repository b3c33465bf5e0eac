package org.pointsman.planner.search;

import java.util.Map;
import java.util.Set;

/**
 * How a search lets time pass.
 *
 * @param step the spacing of the times at which actions can be taken
 * @param integrationStep the length of an Euler step, which must divide {@code step}
 * @param deltaQueue whether to jump over the steps in which no condition changes, instead of making a node of each
 * @param eager whether to try an action only when it has just become applicable, or directly after another action. This
 *     loses plans unless postponing an action never helps.
 * @param appointments for each action, a further time at which an eager search tries it
 * @param standby actions that an eager search tries after every change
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
