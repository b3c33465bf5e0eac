/** What actions, events and the passing of time do to a state. The search and the validator share it. */
@NullMarked
package org.pointsman.planner.semantics;

import org.jspecify.annotations.NullMarked;
