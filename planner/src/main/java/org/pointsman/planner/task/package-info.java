/**
 * A ground PDDL+ task: numbered facts and fluents, and the actions, events and processes over them.
 *
 * <p>Conditions are in negation normal form. Expressions are kept linear wherever they are linear. An undefined value
 * is NaN, and fluent 0 is the clock. Everything here is immutable except {@link org.pointsman.planner.task.State}.
 */
@NullMarked
package org.pointsman.planner.task;

import org.jspecify.annotations.NullMarked;
