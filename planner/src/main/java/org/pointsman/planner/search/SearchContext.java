package org.pointsman.planner.search;

import org.pointsman.common.limits.Limits;
import org.pointsman.planner.task.GroundTask;

/** What all the greedy searches of one task share. */
public record SearchContext(
        GroundTask task, TimeDiscretisation discretisation, Limits limits, SearchStatistics statistics) {}
