/**
 * Takes a PDDL+ task from its syntax tree to a validated plan: grounding, search, validation and repair.
 *
 * <p>Planning follows the discretise-and-validate approach (Della Penna, Magazzeni, Mercorio and Intrigila, 2009):
 * search with a fixed time step, check the plan, and refine the step if the check fails. Repair uses the
 * action-to-event transformation, which turns the steps to be kept into events at fixed times.
 *
 * <p>No plan leaves this package without having been replayed by the validator. A domain-specific search may supply a
 * plan, but never a proof.
 */
@NullMarked
package org.pointsman.planner.driver;

import org.jspecify.annotations.NullMarked;
