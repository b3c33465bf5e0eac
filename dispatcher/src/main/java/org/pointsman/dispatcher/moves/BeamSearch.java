package org.pointsman.dispatcher.moves;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.limits.LimitException;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.engine.Engine;
import org.pointsman.dispatcher.engine.SearchOutcome;
import org.pointsman.dispatcher.state.Subproblem;

/** A beam search over steps, layer by layer. A run whose width cut nothing under the bound is a proof. */
final class BeamSearch implements Engine.Search {
    /** A layer's best nodes are expanded one by one, so that each tightens the bound for the next. */
    private static final int ONE_BY_ONE = 16;
    /** The rest go in batches under one bound, merged in order, so that threads cannot change the result. */
    private static final int BATCH = 512;

    /** The nodes that one thread takes at a time. Fewer balance the cores better, and more cost less to hand out. */
    private static final int SHARE = 8;

    /** A narrower beam cuts nearly all successors anyway, so it does not pay to look hard for needless ones. */
    private static final int THOROUGH_WIDTH = 16;

    private final MoveEngine engine;
    private final Subproblem problem;
    private final NodeExpander[] expanders = new NodeExpander[BATCH / SHARE];
    private BeamLayer next = new BeamLayer(1);
    private @Nullable BeamNode best;
    private long toBeat;
    private boolean thorough;

    BeamSearch(MoveEngine engine, Subproblem problem) {
        this.engine = engine;
        this.problem = problem;
    }

    @Override
    public int firstWidth() {
        return engine.firstWidth();
    }

    @Override
    public SearchOutcome run(int width, long bound, Limits limits) {
        BeamNode root = expander(0).node(problem.start());
        if (root == null || root.bound >= bound) {
            return new SearchOutcome(null, bound, bound, true);
        }
        best = null;
        toBeat = bound;
        thorough = width >= THOROUGH_WIDTH;
        long lowestCut = NO_BOUND;
        next = new BeamLayer(width);
        admit(root);
        for (List<BeamNode> nodes = next.best(); !nodes.isEmpty(); nodes = next.best()) {
            lowestCut = Math.min(lowestCut, next.lowestCut());
            next = new BeamLayer(width);
            LimitException.check(limits);
            expand(nodes.subList(0, Math.min(nodes.size(), ONE_BY_ONE)), this::bound, this::admit, expander(0));
            for (int from = ONE_BY_ONE; from < nodes.size(); from += BATCH) {
                LimitException.check(limits);
                expandInShares(nodes.subList(from, Math.min(nodes.size(), from + BATCH)));
            }
        }
        long lowerBound = Math.min(toBeat, Math.max(root.bound, lowestCut));
        return new SearchOutcome(
                best == null ? null : problem.workings(best.state.runs()), toBeat, lowerBound, lowerBound == toBeat);
    }

    private long bound() {
        return Math.min(toBeat, next.lowestCut() + 1);
    }

    private void admit(BeamNode node) {
        if (!node.state.isFinished()) {
            next.add(node);
        } else if (node.bound < toBeat) {
            best = node;
            toBeat = node.bound;
        }
    }

    private void expandInShares(List<BeamNode> batch) {
        long bound = bound();
        IntStream shares = IntStream.range(0, (batch.size() + SHARE - 1) / SHARE);
        (engine.parallel() ? shares.parallel() : shares)
                .mapToObj(share -> {
                    List<BeamNode> nodes = batch.subList(share * SHARE, Math.min(batch.size(), (share + 1) * SHARE));
                    List<BeamNode> successors = new ArrayList<>();
                    expand(nodes, () -> bound, successors::add, expander(engine.parallel() ? share : 0));
                    return successors;
                })
                .toList()
                .forEach(successors -> successors.forEach(this::admit));
    }

    private void expand(List<BeamNode> nodes, LongSupplier bound, Consumer<BeamNode> receiver, NodeExpander expander) {
        int expanded = 0;
        int evaluated = 0;
        for (BeamNode node : nodes) {
            if (node.bound < bound.getAsLong()) {
                expanded++;
                evaluated += expander.expand(node, bound, thorough, receiver);
            }
        }
        engine.statistics().add(expanded, evaluated);
    }

    private NodeExpander expander(int share) {
        if (expanders[share] == null) {
            expanders[share] = new NodeExpander(problem);
        }
        return expanders[share];
    }
}
