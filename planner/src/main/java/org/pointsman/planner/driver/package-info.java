/** Takes a PDDL+ task from its syntax tree to a validated plan: grounding, search, replay and repair. */
@NullMarked
package org.pointsman.planner.driver;

import org.jspecify.annotations.NullMarked;
