package org.pointsman.dispatcher.moves;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.pointsman.dispatcher.engine.Engine;
import org.pointsman.dispatcher.traffic.Outlook;
import org.pointsman.dispatcher.traffic.Steps;
import org.pointsman.dispatcher.traffic.Subproblem;
import org.pointsman.dispatcher.traffic.Traffic;
import org.pointsman.preprocessor.model.Objective;

/** Makes and bounds the successors of nodes. Each thread has its own. */
public final class Expander {
    private final Subproblem problem;
    private final Outlook outlook;
    private final Steps steps;
    private int evaluated;

    public Expander(Subproblem problem) {
        this.problem = problem;
        outlook = new Outlook(problem);
        steps = new Steps(problem, outlook);
    }

    /** The node for a traffic, or null if no plan goes on from it. */
    @Nullable
    Node node(Traffic traffic) {
        if (!outlook.assess(traffic)) {
            return null;
        }
        // Nothing can happen before the next start, so histories that differ only before it become equal.
        Traffic raised = traffic.isFinished() ? traffic : traffic.waitingUntil(outlook.nextStart());
        long spent = problem.objective() == Objective.COST ? traffic.cost() : traffic.makespan();
        return new Node(raised, spent, outlook.value(), outlook.cost());
    }

    /** Gives the successors whose bound is under {@code bound}, and returns how many it has looked at. */
    int expand(Traffic traffic, LongSupplier bound, Consumer<Node> receiver) {
        evaluated = 0;
        steps.successors(traffic, bound, successor -> {
            evaluated++;
            Node node = node(successor);
            if (node != null && node.bound < bound.getAsLong()) {
                receiver.accept(node);
            }
        });
        return evaluated;
    }

    /** The successors of a traffic from which a plan may go on. */
    public List<Traffic> successors(Traffic traffic) {
        List<Node> nodes = new ArrayList<>();
        expand(traffic, () -> Engine.Search.NO_BOUND, nodes::add);
        return nodes.stream().sorted(Node.ORDER).map(node -> node.traffic).toList();
    }
}
