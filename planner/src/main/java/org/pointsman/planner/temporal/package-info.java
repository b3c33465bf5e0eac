/** Durative actions and timed initial literals, expressed by actions, processes and events. */
@NullMarked
package org.pointsman.planner.temporal;

import org.jspecify.annotations.NullMarked;
