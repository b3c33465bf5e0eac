package org.pointsman.dispatcher.moves;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.pointsman.dispatcher.engine.Engine;

/** The best nodes after a given number of steps. A node is dropped if another dominates it. */
final class BeamLayer {
    private final int width;
    private final Long2ObjectOpenHashMap<BeamNode> byPositions = new Long2ObjectOpenHashMap<>();
    private final List<BeamNode> nodes = new ArrayList<>();
    private int alive;
    private long lowestCut = Engine.Search.NO_BOUND;

    BeamLayer(int width) {
        this.width = width;
    }

    /** The least bound among the nodes that the width has cut. A node with a greater bound is not admitted. */
    long lowestCut() {
        return lowestCut;
    }

    void add(BeamNode node) {
        if (node.bound > lowestCut) {
            return;
        }
        BeamNode first = byPositions.get(node.state.positionsHash());
        for (BeamNode other = first; other != null; other = other.sibling) {
            if (other.dominates(node) && other.state.hasSamePositions(node.state)) {
                return;
            }
        }
        BeamNode last = node;
        for (BeamNode other = first; other != null; other = other.sibling) {
            if (node.dominates(other) && other.state.hasSamePositions(node.state)) {
                other.dominated = true;
                alive--;
            } else {
                last.sibling = other;
                last = other;
            }
        }
        last.sibling = null;
        byPositions.put(node.state.positionsHash(), node);
        nodes.add(node);
        if (++alive >= 2L * width) {
            trim();
            byPositions.clear();
            nodes.forEach(kept -> kept.sibling = byPositions.put(kept.state.positionsHash(), kept));
        }
    }

    private void trim() {
        nodes.removeIf(node -> node.dominated);
        nodes.sort(BeamNode.ORDER);
        if (nodes.size() > width) {
            lowestCut = Math.min(lowestCut, nodes.get(width).bound);
            nodes.subList(width, nodes.size()).clear();
        }
        alive = nodes.size();
    }

    /** Closes the layer and gives its nodes, best first. */
    List<BeamNode> best() {
        trim();
        return nodes;
    }
}
