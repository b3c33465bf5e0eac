package org.pointsman.dispatcher.moves;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.pointsman.dispatcher.state.RouteBound;
import org.pointsman.dispatcher.state.SearchState;

/** A state in the search, with its bounds. */
final class BeamNode {
    /** Lowest bound first. Ties go to the lower bound on the cost, and then to the earlier state. */
    static final Comparator<BeamNode> ORDER = (a, b) -> {
        int order = Long.compare(a.bound, b.bound);
        order = order != 0 ? order : Long.compare(a.costBound, b.costBound);
        return order != 0 ? order : Integer.compare(a.state.now(), b.state.now());
    };

    final SearchState state;

    /** By agent: its own bound, from which those of the successors start. */
    final RouteBound[] routes;

    /** The objective so far. */
    final long spent;

    final long bound;
    final long costBound;
    /** The next node of its layer with the same hash of positions. */
    @Nullable
    BeamNode sibling;

    boolean dominated;

    BeamNode(SearchState state, RouteBound[] routes, long spent, long bound, long costBound) {
        this.state = state;
        this.routes = routes;
        this.spent = spent;
        this.bound = bound;
        this.costBound = costBound;
    }

    boolean dominates(BeamNode other) {
        return spent <= other.spent && state.dominates(other.state);
    }
}
