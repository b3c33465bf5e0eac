package org.pointsman.dispatcher.moves;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.pointsman.dispatcher.engine.Engine;
import org.pointsman.dispatcher.state.LowerBound;
import org.pointsman.dispatcher.state.SearchState;
import org.pointsman.dispatcher.state.Subproblem;
import org.pointsman.dispatcher.state.SuccessorGenerator;
import org.pointsman.station.model.Objective;

/** Makes and bounds the successors of nodes. Each thread has its own. */
public final class NodeExpander {
    private final Subproblem problem;
    private final LowerBound lowerBound;
    private final SuccessorGenerator steps;
    private int evaluated;

    public NodeExpander(Subproblem problem) {
        this.problem = problem;
        lowerBound = new LowerBound(problem);
        steps = new SuccessorGenerator(problem, lowerBound.index());
    }

    /** The node for a state, or null if no plan goes on from it. */
    @Nullable
    BeamNode node(SearchState state) {
        return lowerBound.assess(state) ? assessed(state) : null;
    }

    private BeamNode assessed(SearchState state) {
        // Nothing can happen before the next start, so histories that differ only before it become equal.
        SearchState raised = state.isFinished() ? state : state.waitingUntil(lowerBound.nextStart());
        long spent = problem.objective() == Objective.COST ? state.cost() : state.makespan();
        return new BeamNode(raised, lowerBound.routes(), spent, lowerBound.value(), lowerBound.cost());
    }

    /** Gives the successors whose bound is under {@code bound}, and returns how many it has looked at. */
    int expand(BeamNode parent, LongSupplier bound, boolean thorough, Consumer<BeamNode> receiver) {
        evaluated = 0;
        steps.successors(parent.state, parent.routes, bound, thorough, successor -> {
            evaluated++;
            if (lowerBound.assess(successor, parent.routes) && lowerBound.value() < bound.getAsLong()) {
                receiver.accept(assessed(successor));
            }
        });
        return evaluated;
    }

    /** The successors of a state from which a plan may go on. */
    public List<SearchState> successors(SearchState state) {
        List<BeamNode> nodes = new ArrayList<>();
        BeamNode parent = node(state);
        if (parent != null) {
            expand(parent, () -> Engine.Search.NO_BOUND, false, nodes::add);
        }
        return nodes.stream().sorted(BeamNode.ORDER).map(node -> node.state).toList();
    }
}
