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
    private final LowerBound outlook;
    private final SuccessorGenerator steps;
    private int evaluated;

    public NodeExpander(Subproblem problem) {
        this.problem = problem;
        outlook = new LowerBound(problem);
        steps = new SuccessorGenerator(problem, outlook);
    }

    /** The node for a traffic, or null if no plan goes on from it. */
    @Nullable
    BeamNode node(SearchState traffic) {
        if (!outlook.assess(traffic)) {
            return null;
        }
        // Nothing can happen before the next start, so histories that differ only before it become equal.
        SearchState raised = traffic.isFinished() ? traffic : traffic.waitingUntil(outlook.nextStart());
        long spent = problem.objective() == Objective.COST ? traffic.cost() : traffic.makespan();
        return new BeamNode(raised, spent, outlook.value(), outlook.cost());
    }

    /** Gives the successors whose bound is under {@code bound}, and returns how many it has looked at. */
    int expand(SearchState traffic, LongSupplier bound, Consumer<BeamNode> receiver) {
        evaluated = 0;
        steps.successors(traffic, bound, successor -> {
            evaluated++;
            BeamNode node = node(successor);
            if (node != null && node.bound < bound.getAsLong()) {
                receiver.accept(node);
            }
        });
        return evaluated;
    }

    /** The successors of a traffic from which a plan may go on. */
    public List<SearchState> successors(SearchState traffic) {
        List<BeamNode> nodes = new ArrayList<>();
        expand(traffic, () -> Engine.Search.NO_BOUND, nodes::add);
        return nodes.stream().sorted(BeamNode.ORDER).map(node -> node.traffic).toList();
    }
}
