package org.pointsman.dispatcher.relaxation;

import java.util.ArrayList;
import java.util.List;
import org.pointsman.common.time.Times;
import org.pointsman.dispatcher.state.JobNode;

/**
 * A position in a {@link PricedGraph}, for the times from {@code first} to {@code last} at which the train may leave it.
 * A position has one vertex for each gap between the blocked intervals of its stand.
 */
final class PricedVertex {
    final JobNode node;

    /** By when the train must be clear of the stand. */
    final int deadline;

    final List<Arc> arcs = new ArrayList<>();

    /** The resources that the train holds for as long as it is here. */
    final List<Resource> stand = new ArrayList<>(0);

    /** Over the arcs that lead here: the earliest start and end in seconds, and the least cost so far without prices. */
    int entered = Times.NEVER;

    int ready = Times.NEVER;
    long leastSpent = Long.MAX_VALUE;
    int first;
    int last;

    /** By time from {@code first}: the least cost of the rest of a path for a train that is ready then. */
    double[] values = {};

    PricedVertex(JobNode node, int deadline) {
        this.node = node;
        this.deadline = deadline;
    }

    /** The time must not be after {@code last}. */
    double value(int time) {
        return values[Math.max(0, time - first)];
    }

    /** Drops the arcs that lead nowhere, and spans the rest. The vertices that it leads to must have been trimmed. */
    void trim() {
        arcs.removeIf(arc -> !arc.trim());
        first = Times.NEVER;
        last = Times.BEGINNING;
        for (Arc arc : arcs) {
            first = Math.min(first, arc.first);
            last = Math.max(last, arc.last);
        }
        values = new double[arcs.isEmpty() ? 0 : last - first + 1];
    }
}
