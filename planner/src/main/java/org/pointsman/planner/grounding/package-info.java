/** From a lifted task to a ground one, by joining preconditions on the facts that can be reached. */
@NullMarked
package org.pointsman.planner.grounding;

import org.jspecify.annotations.NullMarked;
