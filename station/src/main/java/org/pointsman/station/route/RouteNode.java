package org.pointsman.station.route;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;

/** A point on a train's way, with the steps that lead on to its end. Nodes compare by identity. */
public final class RouteNode {
    /**
     * One move.
     *
     * @param stop the platform at which the train stops after it, if it does
     * @param next null if the move is the train's last
     */
    public record Step(Itinerary itinerary, @Nullable Platform stop, @Nullable RouteNode next) {}

    private final List<Step> steps;

    RouteNode(List<Step> steps) {
        this.steps = List.copyOf(steps);
    }

    /** Empty only at the start of a train that has no route. */
    public List<Step> steps() {
        return steps;
    }

    /** This node and all that follow it, each once. */
    public List<RouteNode> closure() {
        List<RouteNode> nodes = new ArrayList<>(List.of(this));
        Set<RouteNode> seen = new HashSet<>(nodes);
        for (int at = 0; at < nodes.size(); at++) {
            for (Step step : nodes.get(at).steps) {
                if (step.next != null && seen.add(step.next)) {
                    nodes.add(step.next);
                }
            }
        }
        return nodes;
    }
}
