package org.pointsman.dispatcher.moves;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.pointsman.dispatcher.state.SearchState;

/** A traffic in the search, with its bounds. */
final class BeamNode {
    /** Best first; among equals the cheaper, then the one that is further from having to move. */
    static final Comparator<BeamNode> ORDER = (a, b) -> {
        int order = Long.compare(a.bound, b.bound);
        order = order != 0 ? order : Long.compare(a.costBound, b.costBound);
        return order != 0 ? order : Integer.compare(a.traffic.now(), b.traffic.now());
    };

    final SearchState traffic;
    /** The objective so far. */
    final long spent;

    final long bound;
    final long costBound;
    /** The next node of its layer with the same hash of places. */
    @Nullable
    BeamNode sibling;

    boolean dominated;

    BeamNode(SearchState traffic, long spent, long bound, long costBound) {
        this.traffic = traffic;
        this.spent = spent;
        this.bound = bound;
        this.costBound = costBound;
    }

    boolean dominates(BeamNode other) {
        return spent <= other.spent && traffic.isAsFreeAs(other.traffic);
    }
}
