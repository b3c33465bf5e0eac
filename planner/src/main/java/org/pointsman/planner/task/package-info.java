/** A ground PDDL+ task: numbered facts and fluents, and operators over them. */
@NullMarked
package org.pointsman.planner.task;

import org.jspecify.annotations.NullMarked;
