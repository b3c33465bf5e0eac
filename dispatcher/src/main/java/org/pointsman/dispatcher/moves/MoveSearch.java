package org.pointsman.dispatcher.moves;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.engine.Engine;
import org.pointsman.dispatcher.engine.Outcome;
import org.pointsman.dispatcher.traffic.Subproblem;

/** A beam search over steps, layer by layer. A run whose width cut nothing under the bound is a proof. */
final class MoveSearch implements Engine.Search {
    /** Nodes are expanded in batches under one bound and merged in order, so that threads cannot change the result. */
    private static final int BATCH = 512;

    private static final int FIRST_BATCH = 4;
    private static final int SHARE = 32;

    private final MoveEngine engine;
    private final Subproblem problem;
    private final Expander[] expanders = new Expander[BATCH / SHARE];

    MoveSearch(MoveEngine engine, Subproblem problem) {
        this.engine = engine;
        this.problem = problem;
    }

    @Override
    public int firstWidth() {
        return engine.firstWidth();
    }

    @Override
    public Outcome run(int width, long bound, Limits limits) {
        Node root = expander(0).node(problem.start());
        if (root == null || root.bound >= bound) {
            return new Outcome(null, bound, bound, true);
        }
        Node best = root.traffic.isFinished() ? root : null;
        long lowestCut = NO_BOUND;
        List<Node> nodes = List.of(root);
        while (!nodes.isEmpty()) {
            Layer layer = new Layer(width);
            // Small batches first, so that the best nodes set the layer's bound for the rest.
            for (int from = 0, size = FIRST_BATCH;
                    from < nodes.size();
                    from += size, size = Math.min(BATCH, 2 * size)) {
                LimitException.check(limits);
                long under = Math.min(best == null ? bound : best.bound, layer.lowestCut() + 1);
                for (List<Node> share : expand(nodes.subList(from, Math.min(nodes.size(), from + size)), under)) {
                    for (Node node : share) {
                        if (!node.traffic.isFinished()) {
                            layer.add(node);
                        } else if (best == null || Node.ORDER.compare(node, best) < 0) {
                            best = node;
                        }
                    }
                }
            }
            nodes = layer.best();
            lowestCut = Math.min(lowestCut, layer.lowestCut());
        }
        long value = best == null ? bound : best.bound;
        long lowerBound = Math.min(value, Math.max(root.bound, lowestCut));
        return new Outcome(
                best == null ? null : problem.workings(best.traffic.runs()), value, lowerBound, lowerBound == value);
    }

    private List<List<Node>> expand(List<Node> batch, long bound) {
        if (!engine.parallel() || batch.size() <= SHARE) {
            return List.of(expand(batch, bound, expander(0)));
        }
        return IntStream.range(0, (batch.size() + SHARE - 1) / SHARE)
                .parallel()
                .mapToObj(share -> expand(
                        batch.subList(share * SHARE, Math.min(batch.size(), (share + 1) * SHARE)),
                        bound,
                        expander(share)))
                .toList();
    }

    private List<Node> expand(List<Node> share, long bound, Expander expander) {
        List<Node> successors = new ArrayList<>();
        int expanded = 0;
        int evaluated = 0;
        for (Node node : share) {
            if (node.bound < bound) {
                expanded++;
                evaluated += expander.expand(node.traffic, bound, successors);
            }
        }
        engine.effort().add(expanded, evaluated);
        return successors;
    }

    private Expander expander(int share) {
        if (expanders[share] == null) {
            expanders[share] = new Expander(problem);
        }
        return expanders[share];
    }
}
