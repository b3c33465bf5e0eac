package org.pointsman.planner.semantics;

import java.util.List;
import org.pointsman.planner.task.GroundOperator;

/** Sees the events of a simulation. */
public interface EventWatcher {
    /** These events are enabled together, and are about to fire in this order. */
    void enabled(List<GroundOperator> events);
}
